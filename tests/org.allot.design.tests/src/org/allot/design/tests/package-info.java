/** Tests of the diagrams that need neither Sirius nor a window. */
@NonNullByDefault
package org.allot.design.tests;

import org.eclipse.jdt.annotation.NonNullByDefault;
