package org.allot.tradeoff;

import java.util.Optional;
import org.allot.timing.analysis.Analysis;

/**
 * A verified allocation on a front.
 *
 * @param analysis under the model's own reserve
 * @param value its reserve in percent, or its moves
 * @param lowerBound nothing that is as good in the value costs less
 * @param valueBound nothing that is as cheap has a better value
 * @param changes on a front over moves
 */
public record FrontPoint(
    Analysis analysis, int value, long lowerBound, int valueBound, Optional<Changes> changes) {

  public long cost() {
    return analysis.cost();
  }

  /** Whether neither figure can be bettered at the other. */
  public boolean isProven() {
    return lowerBound == cost() && valueBound == value;
  }
}
