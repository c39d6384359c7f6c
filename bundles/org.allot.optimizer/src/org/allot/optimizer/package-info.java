/** The entry point of the optimization: {@link org.allot.optimizer.Optimizer}. */
@NonNullByDefault
package org.allot.optimizer;

import org.eclipse.jdt.annotation.NonNullByDefault;
