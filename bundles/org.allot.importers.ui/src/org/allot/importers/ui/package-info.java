/** The workbench's wizard for {@link org.allot.importers.Importer}. */
@NonNullByDefault
package org.allot.importers.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
