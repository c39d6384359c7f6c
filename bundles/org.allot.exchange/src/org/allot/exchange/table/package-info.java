/** Reads tables of tasks, chains, messages, CAN frames and hardware. */
@NonNullByDefault
package org.allot.exchange.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
