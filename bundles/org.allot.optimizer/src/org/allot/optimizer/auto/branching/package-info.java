/**
 * The exact search. It branches on the number of ECUs per type, then on where they stand, then on
 * the ECU of each task, and last on priorities and slots.
 */
@NonNullByDefault
package org.allot.optimizer.auto.branching;

import org.eclipse.jdt.annotation.NonNullByDefault;
