/** Editing services that the workbench and the language server share. */
@NonNullByDefault
package org.allot.dsl.ide;

import org.eclipse.jdt.annotation.NonNullByDefault;
