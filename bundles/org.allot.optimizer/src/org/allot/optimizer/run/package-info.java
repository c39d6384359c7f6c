/** The entry point of the optimization: {@link org.allot.optimizer.run.Optimizer}. */
@NonNullByDefault
package org.allot.optimizer.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
