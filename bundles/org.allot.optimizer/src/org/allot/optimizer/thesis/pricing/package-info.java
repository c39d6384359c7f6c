/** The pricing MILPs of the subsystems and of the bus, with the exact check of what they find. */
@NonNullByDefault
package org.allot.optimizer.thesis.pricing;

import org.eclipse.jdt.annotation.NonNullByDefault;
