package org.allot.timing.policy;

import static org.allot.timing.policy.ResponseTimes.TOO_LATE;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Periodic work from a critical instant on. It is summed by period and jitter, so that many items
 * of few periods stay cheap.
 */
final class Workload {
  /** Most iterations end within this many steps; longer ones are worth an exact division. */
  private static final int STEPS_BEFORE_JUMP = 32;

  private static final long TERMS_PER_POLL = 1 << 18;

  /** Of the fixed-point numbers behind a jump. */
  private static final int FRACTION_BITS = 128;

  /** The terms summed so far, as a measure of effort, and those that were accounted for. */
  private long terms;

  private long taken;

  private long[] costs = new long[8];
  private long[] periods = new long[8];
  private long[] jitters = new long[8];
  private int size;
  private long nextPoll = TERMS_PER_POLL;

  void clear() {
    size = 0;
  }

  void add(Loads loads, int item) {
    add(loads.costs()[item], loads.periods()[item], loads.jitters()[item]);
  }

  void add(long cost, long period, long jitter) {
    int entry = find(period, jitter);
    if (entry < 0) {
      if (size == costs.length) {
        costs = Arrays.copyOf(costs, 2 * size);
        periods = Arrays.copyOf(periods, 2 * size);
        jitters = Arrays.copyOf(jitters, 2 * size);
      }
      entry = size++;
      costs[entry] = 0;
      periods[entry] = period;
      jitters[entry] = jitter;
    }
    costs[entry] += cost;
  }

  void remove(Loads loads, int item) {
    int entry = find(loads.periods()[item], loads.jitters()[item]);
    costs[entry] -= loads.costs()[item];
    if (costs[entry] == 0) {
      size--;
      costs[entry] = costs[size];
      periods[entry] = periods[size];
      jitters[entry] = jitters[size];
    }
  }

  private int find(long period, long jitter) {
    int entry = size - 1;
    while (entry >= 0 && (periods[entry] != period || jitters[entry] != jitter)) {
      entry--;
    }
    return entry;
  }

  /** The jobs that are released within a positive window. */
  static long jobs(long window, long period, long jitter) {
    long span = window + jitter;
    return span <= period ? 1 : (span - 1) / period + 1;
  }

  /** The base, and the work that is released within a positive window. */
  long demand(long window, long base) {
    count(size + 1);
    long demand = base;
    for (int i = 0; i < size; i++) {
      long span = window + jitters[i];
      demand =
          ResponseTimes.add(
              demand,
              span <= periods[i]
                  ? costs[i]
                  : ResponseTimes.multiply((span - 1) / periods[i] + 1, costs[i]));
    }
    return demand;
  }

  long takeTerms() {
    long fresh = terms - taken;
    taken = terms;
    return fresh;
  }

  /** Records effort, and now and then asks whether to go on. */
  void count(long more) {
    terms += more;
    if (terms > nextPoll) {
      nextPoll = terms + TERMS_PER_POLL;
      Cancellation.poll();
    }
  }

  /**
   * The least window that covers its {@link #demand}, or {@code TOO_LATE} past the limit.
   *
   * @param start positive, and known not to exceed the result
   * @param limit far enough below {@code TOO_LATE} that a jitter can be added
   */
  long fixedPoint(long start, long base, long limit) {
    long window = start;
    for (long step = 1; window <= limit; step++) {
      long demand = demand(window, base);
      if (demand <= window) {
        return demand;
      }
      boolean jumps = step >= STEPS_BEFORE_JUMP && Long.bitCount(step) == 1 && demand <= limit;
      window = jumps ? Math.max(demand, fluidBound(demand, base)) : demand;
    }
    return TOO_LATE;
  }

  /**
   * A lower bound on the fixed point, given that it is at least {@code reached}: entries with a
   * shorter period count with their utilization, rounded down, and the others with their jobs so
   * far.
   */
  private long fluidBound(long reached, long base) {
    BigInteger idle = scaled(1);
    BigInteger fixed = scaled(base);
    for (int i = 0; i < size; i++) {
      if (periods[i] < reached) {
        BigInteger share = scaled(costs[i]).divide(BigInteger.valueOf(periods[i]));
        idle = idle.subtract(share);
        fixed = fixed.add(share.multiply(BigInteger.valueOf(jitters[i])));
      } else {
        fixed =
            fixed.add(
                scaled(ResponseTimes.multiply(jobs(reached, periods[i], jitters[i]), costs[i])));
      }
    }
    if (idle.signum() <= 0) {
      // A resource that is exactly full becomes idle at last, unless anything else holds it up.
      return idle.signum() == 0 && fixed.signum() == 0 ? reached : TOO_LATE;
    }
    BigInteger bound = fixed.divide(idle);
    return bound.bitLength() < Long.SIZE ? bound.longValue() : TOO_LATE;
  }

  private static BigInteger scaled(long value) {
    return BigInteger.valueOf(value).shiftLeft(FRACTION_BITS);
  }
}
