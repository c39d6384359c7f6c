/** The manual as pages for a browser, made from the Markdown that the bundle carries. */
@NonNullByDefault
package org.allot.ui.manual;

import org.eclipse.jdt.annotation.NonNullByDefault;
