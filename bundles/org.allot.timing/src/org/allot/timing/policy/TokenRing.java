package org.allot.timing.policy;

import java.util.Arrays;
import org.allot.timing.problem.Limits;

/** A message may wait for one of each, its own included, before it is sent. */
final class TokenRing extends Arbitration {
  TokenRing(Loads loads) {
    super(loads, Limits.FULL_LOAD);
  }

  @Override
  public boolean isRanked() {
    return false;
  }

  @Override
  long responseAlone(int item) {
    return 2 * cost(item);
  }

  private long rotation(int[] items, int size) {
    long rotation = 0;
    for (int i = 0; i < size; i++) {
      rotation += cost(items[i]);
    }
    return rotation;
  }

  private long response(int item, long rotation, long limit) {
    return rotation + cost(item) <= limit ? rotation + cost(item) : ResponseTimes.TOO_LATE;
  }

  @Override
  public long[] responses(int[] order, int patience) {
    long rotation = rotation(order, order.length);
    return Arrays.stream(order)
        .mapToLong(item -> response(item, rotation, limit(item) * patience))
        .toArray();
  }

  @Override
  public Ranking ranking() {
    return new Ranking(this) {
      private long rotation;

      @Override
      void begin() {
        rotation = rotation(items, size);
      }

      @Override
      long response(int item, long limit) {
        return TokenRing.this.response(item, rotation, limit);
      }
    };
  }
}
