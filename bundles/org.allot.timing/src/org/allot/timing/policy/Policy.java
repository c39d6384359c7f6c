package org.allot.timing.policy;

/**
 * How one core or one bus is shared among numbered items. Threads may share a policy.
 *
 * <p>Every policy is monotone: one more item, or a longer one, never shortens a response. So a set
 * that does not fit has no superset that does, and searches prune by that.
 */
public abstract sealed class Policy permits Arbitration, Tdma {
  final Loads loads;

  Policy(Loads loads) {
    this.loads = loads;
  }

  /** How long one job of the item keeps the resource; 0 if it cannot use it. */
  public final long cost(int item) {
    return loads.costs()[item];
  }

  public final long period(int item) {
    return loads.periods()[item];
  }

  /** The latest response that the item is allowed. */
  public final long limit(int item) {
    return loads.limits()[item];
  }

  /** No schedule lets the item respond sooner; {@code TOO_LATE} if it cannot use the resource. */
  public final long leastResponse(int item) {
    return cost(item) == 0 ? ResponseTimes.TOO_LATE : responseAlone(item);
  }

  abstract long responseAlone(int item);

  /**
   * What a relaxation may count: the shares of items that fit together add up to at most 1, up to
   * the rounding of a double.
   */
  public abstract double share(int item);
}
