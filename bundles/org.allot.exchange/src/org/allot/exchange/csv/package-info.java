/** Reads tables of tasks, chains and schedulers as spreadsheets save them. */
@NonNullByDefault
package org.allot.exchange.csv;

import org.eclipse.jdt.annotation.NonNullByDefault;
