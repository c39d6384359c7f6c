/** The editing services over the Language Server Protocol. */
@NonNullByDefault
package org.allot.lsp;

import org.eclipse.jdt.annotation.NonNullByDefault;
