package org.allot.timing.policy;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.allot.timing.problem.Limits;

/**
 * A policy that decides at run time who is next, so that at most an order is chosen in advance.
 * Moving an item from above another to below it never delays that other, which is all that
 * Audsley's algorithm needs.
 */
public abstract sealed class Arbitration extends Policy
    permits FixedPriority, Edf, TokenRing, IdealBus {
  /** A busy window with more of one item's jobs counts as a miss. */
  static final long MOST_JOBS = 100_000;

  private static final double ROUNDING = 1e-9;

  final boolean hasPriorities;
  private final int maxLoad;

  Arbitration(Loads loads, int maxLoad) {
    super(loads);
    this.maxLoad = maxLoad;
    hasPriorities = Arrays.stream(loads.priorities()).distinct().limit(2).count() > 1;
  }

  /** Whether the order of the items matters. */
  public abstract boolean isRanked();

  /**
   * The response times of items, highest priority first. That of an item which misses its limit is
   * that of a job that misses it (under fixed priorities the worst, if the limit exceeds the
   * period), or {@code TOO_LATE} beyond {@code patience} times the limit.
   */
  public abstract long[] responses(int[] order, int patience);

  /** A workspace for one thread. */
  public abstract Ranking ranking();

  /** An empty resource, for one thread. */
  public Content content() {
    return new RankedContent(this);
  }

  /**
   * Whether, of two items that can both bear the lowest priority, the costlier may take it without
   * loss: exchanged, each responds no later than the other did, and no third one later than before.
   */
  public boolean areExchangeable(int a, int b) {
    return false;
  }

  /** The part of the time that items may use. */
  public final double capacity() {
    return (double) maxLoad / Limits.FULL_LOAD;
  }

  @Override
  public double share(int item) {
    return (double) cost(item) / period(item) / capacity();
  }

  /**
   * A {@link #share} of a window instead of all time: the jobs that are due within it must fit into
   * it.
   */
  public final double shareDueBy(int item, long window) {
    long due = limit(item) - loads.jitters()[item];
    return window < due || !takesTurns(item)
        ? 0
        : (double) ((window - due) / period(item) + 1) * cost(item) / window;
  }

  /**
   * A {@link #share} of the time up to an instant, given the item's response. As that grows, the
   * share stays level and then falls evenly, to 0 at the instant plus the {@link #leastResponse}.
   */
  public double shareDoneBy(int item, long response, long instant) {
    long left = Math.max(0, response - instant - loads.delay(item));
    return takesTurns(item) ? (double) Math.max(0, cost(item) - left) / instant : 0;
  }

  /** Whether the item's jobs need the resource to themselves, so that their time adds up. */
  boolean takesTurns(int item) {
    return loads.isReal(item);
  }

  /**
   * Whether items that fit have done all their released work at some time up to the latest limit.
   */
  public boolean idlesByLatestLimit() {
    return false;
  }

  /**
   * Whether the first items stay within a load limit. The response times see to a load of 100 %.
   */
  public final boolean isWithinLoad(int[] items, int size) {
    if (maxLoad == Limits.FULL_LOAD) {
      return true;
    }
    double load = 0;
    for (int i = 0; i < size; i++) {
      load += share(items[i]);
    }
    return Math.abs(load - 1) > ROUNDING ? load < 1 : isExactlyWithinLoad(items, size);
  }

  private boolean isExactlyWithinLoad(int[] items, int size) {
    Map<Long, Long> costOfPeriod = new HashMap<>();
    for (int i = 0; i < size; i++) {
      costOfPeriod.merge(period(items[i]), cost(items[i]), Long::sum);
    }
    BigInteger work = BigInteger.ZERO;
    BigInteger time = BigInteger.ONE;
    for (Map.Entry<Long, Long> entry : costOfPeriod.entrySet()) {
      BigInteger period = BigInteger.valueOf(entry.getKey());
      work = work.multiply(period).add(time.multiply(BigInteger.valueOf(entry.getValue())));
      time = time.multiply(period);
    }
    return work.multiply(BigInteger.valueOf(Limits.FULL_LOAD))
            .compareTo(time.multiply(BigInteger.valueOf(maxLoad)))
        <= 0;
  }
}
