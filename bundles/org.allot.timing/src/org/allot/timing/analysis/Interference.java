package org.allot.timing.analysis;

import java.util.HashMap;
import java.util.Map;

/** The higher-priority load, summed per period so that many tasks of few periods stay cheap. */
final class Interference {
  private final Map<Long, Integer> entryOfPeriod = new HashMap<>();
  private final long[] loads;
  private final long[] periods;

  Interference(int capacity) {
    loads = new long[capacity];
    periods = new long[capacity];
  }

  void add(long load, long period) {
    int entry = entryOfPeriod.computeIfAbsent(period, key -> entryOfPeriod.size());
    periods[entry] = period;
    loads[entry] = ResponseTimes.add(loads[entry], load);
  }

  long fixedPoint(long start, long base, long limit) {
    return ResponseTimes.fixedPointFrom(start, base, loads, periods, entryOfPeriod.size(), limit);
  }
}
