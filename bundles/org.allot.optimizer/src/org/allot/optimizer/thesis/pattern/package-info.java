/**
 * What master and pricing exchange: patterns, prices, and the restrictions of a node. All but the
 * prices is exact.
 */
@NonNullByDefault
package org.allot.optimizer.thesis.pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
