/** From the EMF model to the immutable problem, and from an allocation back. */
@NonNullByDefault
package org.allot.model.translation;

import org.eclipse.jdt.annotation.NonNullByDefault;
