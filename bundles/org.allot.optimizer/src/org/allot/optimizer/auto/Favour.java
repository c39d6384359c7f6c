package org.allot.optimizer.auto;

import org.allot.optimizer.auto.instance.WorkBudget;
import org.allot.optimizer.search.Search;

/** How a further thread divides its work: it favours the side that has moved last. */
final class Favour {
  /** The most that one side gets, beside 1 for the other. */
  private static final double MOST = 4;

  /** Neither side is favoured for what it found within this much work. */
  private static final long HEAD_START = 5 * WorkBudget.MILLISECOND;

  /** Where neither side moves, the proof counts as if it had after this part of the work. */
  private static final double PROOF_BIAS = 0.02;

  /** The last figures seen, and the work by which they were there. */
  private long cost;

  private long bound;
  private long costFound;
  private long boundFound;
  private long now;

  void observe(Search search, long work) {
    now = work;
    if (cost != search.upperBound()) {
      cost = search.upperBound();
      costFound = work;
    }
    if (bound != search.lowerBound()) {
      bound = search.lowerBound();
      boundFound = work;
    }
  }

  /** What local search is due, beside 1 for the proof. */
  double ofLocalSearch() {
    double ratio = (HEAD_START + costFound) / (HEAD_START + boundFound + now * PROOF_BIAS);
    return Math.max(1 / MOST, Math.min(MOST, ratio));
  }
}
