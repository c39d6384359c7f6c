/**
 * The method {@code auto}: branch and price with one ECU per column, and local search beside it.
 */
@NonNullByDefault
package org.allot.optimizer.auto;

import org.eclipse.jdt.annotation.NonNullByDefault;
