/** A run of the optimizer as the user sees it, and its way from a text and back. */
@NonNullByDefault
package org.allot.ui.optimize;

import org.eclipse.jdt.annotation.NonNullByDefault;
