/** Keeps the models of a workspace validated and readable. */
@NonNullByDefault
package org.allot.ui.workspace;

import org.eclipse.jdt.annotation.NonNullByDefault;
