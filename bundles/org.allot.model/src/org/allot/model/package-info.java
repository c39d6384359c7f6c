/** Looking up the elements of a model. */
@NonNullByDefault
package org.allot.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
