package org.allot.optimizer.thesis.pricing;

import java.util.List;
import org.allot.optimizer.thesis.pattern.Pattern;

/**
 * What one pricing problem found.
 *
 * @param bound no pattern of the block has a lower value, but for the solver's tolerance; infinite
 *     if the block has no pattern at all
 * @param patterns checked exactly and below the cutoff, the best first
 */
public record PricingAnswer(double bound, List<Pattern> patterns) {
  static final PricingAnswer NONE = new PricingAnswer(Double.NEGATIVE_INFINITY, List.of());
}
