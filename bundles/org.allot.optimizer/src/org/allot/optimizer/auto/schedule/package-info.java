/** Exact searches for priorities and slots, once tasks have their ECUs. */
@NonNullByDefault
package org.allot.optimizer.auto.schedule;

import org.eclipse.jdt.annotation.NonNullByDefault;
