/** Explores what reserve and fewer moves cost, and stores the point that the user chooses. */
@NonNullByDefault
package org.allot.ui.explore;

import org.eclipse.jdt.annotation.NonNullByDefault;
