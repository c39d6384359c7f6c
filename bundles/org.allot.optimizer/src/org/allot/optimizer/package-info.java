/**
 * What a caller asks of the optimizer and gets back. The package {@code run} has the entry point.
 */
@NonNullByDefault
package org.allot.optimizer;

import org.eclipse.jdt.annotation.NonNullByDefault;
