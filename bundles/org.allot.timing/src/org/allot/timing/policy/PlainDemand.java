package org.allot.timing.policy;

/** The arithmetic of {@link Workload} on the first entries of plain arrays, for the fast paths. */
final class PlainDemand {
  private static final int QUICK_STEPS = 32;

  private PlainDemand() {}

  /** The base, and the work of the first entries that is released within the window. */
  static long of(long window, long base, long[] costs, long[] periods, int count) {
    long demand = base;
    for (int i = 0; i < count; i++) {
      long period = periods[i];
      demand =
          ResponseTimes.add(
              demand,
              window <= period
                  ? costs[i]
                  : ResponseTimes.multiply((window - 1) / period + 1, costs[i]));
    }
    return demand;
  }

  /** As {@link Workload#fixedPoint}. */
  static long fixedPoint(
      long start, long base, long[] costs, long[] periods, int count, long limit) {
    long window = start;
    for (int step = 0; step < QUICK_STEPS; step++) {
      if (window > limit) {
        return ResponseTimes.TOO_LATE;
      }
      long demand = of(window, base, costs, periods, count);
      if (demand <= window) {
        return demand;
      }
      window = demand;
    }
    Workload workload = new Workload();
    for (int i = 0; i < count; i++) {
      workload.add(costs[i], periods[i], 0);
    }
    return workload.fixedPoint(window, base, limit);
  }
}
