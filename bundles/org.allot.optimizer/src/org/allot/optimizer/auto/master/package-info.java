/**
 * The linear relaxations. An LP only suggests prices: every proof is a {@link
 * org.allot.optimizer.auto.master.Cut} that is recomputed from them, and that holds for any prices.
 */
@NonNullByDefault
package org.allot.optimizer.auto.master;

import org.eclipse.jdt.annotation.NonNullByDefault;
