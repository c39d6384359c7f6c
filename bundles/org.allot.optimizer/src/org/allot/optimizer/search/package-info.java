/** What all methods share: the incumbent, the global bound, the clock and the events. */
@NonNullByDefault
package org.allot.optimizer.search;

import org.eclipse.jdt.annotation.NonNullByDefault;
