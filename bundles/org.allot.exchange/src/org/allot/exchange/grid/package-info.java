/** Splits texts and workbooks into rows of cells, without asking what they mean. */
@NonNullByDefault
package org.allot.exchange.grid;

import org.eclipse.jdt.annotation.NonNullByDefault;
