/** The workbench's wizard for {@link org.allot.exchange.Importer}. */
@NonNullByDefault
package org.allot.exchange.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
