/** The workbench's wizards for import and export. */
@NonNullByDefault
package org.allot.exchange.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
