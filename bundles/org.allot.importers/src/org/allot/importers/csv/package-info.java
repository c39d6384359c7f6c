/** Reads tables of tasks, chains and schedulers as spreadsheets save them. */
@NonNullByDefault
package org.allot.importers.csv;

import org.eclipse.jdt.annotation.NonNullByDefault;
