package org.allot.optimizer.auto.heuristics;

/**
 * What an average message too many on a bus counts, in average tasks. Where the buses are scarce it
 * must be high enough to keep them from filling while it is hot, since they never empty again.
 */
final class BusPrice {
  private static final double LEAST = 0.1;
  private static final double HIGH = 0.4;
  private static final double MOST = 2;

  /** At this excess, a further message counts double. */
  private static final double CROWD = 5;

  private static final double STEEPEST_RISE = 1.3;
  private static final double FALL = 0.95;

  private double price = LEAST;

  double of(double excess) {
    return price * excess * (1 + excess / (2 * CROWD));
  }

  boolean isHigh() {
    return price > HIGH;
  }

  /** Rises while the buses are overloaded, and falls while they are not. */
  void follow(double excess) {
    double factor = excess > 0 ? Math.min(STEEPEST_RISE, 1 + excess / CROWD) : FALL;
    price = Math.max(LEAST, Math.min(MOST, price * factor));
  }
}
