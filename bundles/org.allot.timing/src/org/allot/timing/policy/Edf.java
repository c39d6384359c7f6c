package org.allot.timing.policy;

import java.util.Arrays;

/** Earliest deadline first. {@link EdfRanking} has the analysis. */
final class Edf extends Arbitration {
  Edf(Loads loads, int maxLoad) {
    super(loads, maxLoad);
  }

  @Override
  public boolean isRanked() {
    return false;
  }

  @Override
  long responseAlone(int item) {
    return loads.delay(item) + cost(item);
  }

  @Override
  public long[] responses(int[] order, int patience) {
    Ranking ranking = ranking();
    ranking.reset(order, order.length, order.length);
    return Arrays.stream(order)
        .mapToLong(item -> ranking.response(item, limit(item) * patience))
        .toArray();
  }

  @Override
  public Ranking ranking() {
    return new EdfRanking(this);
  }
}
