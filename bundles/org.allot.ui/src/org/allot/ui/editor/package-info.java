/** Plugs the editing services into the platform's Generic Editor. */
@NonNullByDefault
package org.allot.ui.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
