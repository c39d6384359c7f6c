/** The branch-and-bound tree of the exact phase. */
@NonNullByDefault
package org.allot.optimizer.thesis.branching;

import org.eclipse.jdt.annotation.NonNullByDefault;
