/** Where boxes and edges go when a diagram is first opened or arranged. */
@NonNullByDefault
package org.allot.design.layout;

import org.eclipse.jdt.annotation.NonNullByDefault;
