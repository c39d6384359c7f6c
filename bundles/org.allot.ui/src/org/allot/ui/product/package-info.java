/** The perspective, the wizards and the start of the standalone product. */
@NonNullByDefault
package org.allot.ui.product;

import org.eclipse.jdt.annotation.NonNullByDefault;
