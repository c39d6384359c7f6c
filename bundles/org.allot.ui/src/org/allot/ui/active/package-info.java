/** The one model that every command and view is about, wherever the user edits it. */
@NonNullByDefault
package org.allot.ui.active;

import org.eclipse.jdt.annotation.NonNullByDefault;
