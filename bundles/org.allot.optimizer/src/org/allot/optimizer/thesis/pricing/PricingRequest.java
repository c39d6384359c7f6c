package org.allot.optimizer.thesis.pricing;

import org.allot.optimizer.thesis.pattern.PatternPrices;
import org.allot.optimizer.thesis.pattern.Restrictions;

/**
 * What one pricing problem is asked.
 *
 * @param cutoff only patterns of a lower value are wanted
 * @param nodeLimit of the MILP, or {@link #UNLIMITED}
 */
public record PricingRequest(
    int block, Restrictions node, PatternPrices prices, double cutoff, long nodeLimit) {
  public static final long UNLIMITED = Long.MAX_VALUE;
}
