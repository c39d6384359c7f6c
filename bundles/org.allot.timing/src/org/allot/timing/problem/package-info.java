/**
 * The allocation problem and its solutions as immutable values. Elements refer to each other by
 * their index in the lists of {@link org.allot.timing.problem.Problem}, and all times are whole
 * multiples of its resolution.
 */
@NonNullByDefault
package org.allot.timing.problem;

import org.eclipse.jdt.annotation.NonNullByDefault;
