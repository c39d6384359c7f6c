/**
 * What cost buys: fronts of cost against reserve and against moved tasks, and the choice among
 * equally cheap allocations. Every proof comes from a run of the optimizer.
 */
@NonNullByDefault
package org.allot.tradeoff;

import org.eclipse.jdt.annotation.NonNullByDefault;
