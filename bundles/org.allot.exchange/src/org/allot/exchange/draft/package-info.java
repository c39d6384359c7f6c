/** What a reader has found, whatever the format. Times are in nanoseconds and need not be whole. */
@NonNullByDefault
package org.allot.exchange.draft;

import org.eclipse.jdt.annotation.NonNullByDefault;
