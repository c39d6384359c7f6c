/** The Allocation view, which paints the report's pictures. */
@NonNullByDefault
package org.allot.ui.view;

import org.eclipse.jdt.annotation.NonNullByDefault;
