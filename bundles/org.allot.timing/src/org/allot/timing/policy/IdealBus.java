package org.allot.timing.policy;

import java.util.Arrays;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Limits;

/** The policy of {@link Bus.Ideal}: nothing waits. */
final class IdealBus extends Arbitration {
  IdealBus(Loads loads) {
    super(loads, Limits.FULL_LOAD);
  }

  @Override
  public boolean isRanked() {
    return false;
  }

  @Override
  long responseAlone(int item) {
    return cost(item);
  }

  @Override
  public double share(int item) {
    return 0;
  }

  @Override
  boolean takesTurns(int item) {
    return false;
  }

  @Override
  public long[] responses(int[] order, int patience) {
    return Arrays.stream(order).mapToLong(this::cost).toArray();
  }

  @Override
  public Ranking ranking() {
    return new Ranking(this) {
      @Override
      void begin() {}

      @Override
      long response(int item, long limit) {
        return cost(item) <= limit ? cost(item) : ResponseTimes.TOO_LATE;
      }
    };
  }
}
