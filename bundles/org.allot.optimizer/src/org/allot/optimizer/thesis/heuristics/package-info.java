/** What finds allocations without a proof: the heuristic phase and the two-tier method. */
@NonNullByDefault
package org.allot.optimizer.thesis.heuristics;

import org.eclipse.jdt.annotation.NonNullByDefault;
