/** Finds the most valuable set of tasks that one ECU can run. */
@NonNullByDefault
package org.allot.optimizer.auto.pricing;

import org.eclipse.jdt.annotation.NonNullByDefault;
