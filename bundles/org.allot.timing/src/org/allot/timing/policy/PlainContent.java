package org.allot.timing.policy;

import java.util.Arrays;

/**
 * The fast path for preemptive tasks without delays whose limits are within their periods.
 * Deadline-monotonic order meets their limits whenever any order does.
 */
final class PlainContent extends Content {
  /** Beyond this many tasks, a test is slow enough to ask whether to go on. */
  private static final int MANY = 256;

  private final BusyPeriod busyPeriod = new BusyPeriod();
  private long[] wcets = new long[8];
  private long[] periods = new long[8];
  private long[] limits = new long[8];

  PlainContent(FixedPriority policy) {
    super(policy);
  }

  @Override
  public void add(int item) {
    insert(item);
  }

  private int insert(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
      wcets = Arrays.copyOf(wcets, 2 * size);
      periods = Arrays.copyOf(periods, 2 * size);
      limits = Arrays.copyOf(limits, 2 * size);
    }
    long limit = policy.limit(item);
    int at = size++;
    for (;
        at > 0 && (limits[at - 1] > limit || limits[at - 1] == limit && items[at - 1] > item);
        at--) {
      copy(at - 1, at);
    }
    items[at] = item;
    wcets[at] = policy.cost(item);
    periods[at] = policy.period(item);
    limits[at] = limit;
    return at;
  }

  @Override
  public void remove(int item) {
    int position = --size;
    while (items[position] != item) {
      position--;
    }
    for (; position < size; position++) {
      copy(position + 1, position);
    }
  }

  private void copy(int from, int to) {
    items[to] = items[from];
    wcets[to] = wcets[from];
    periods[to] = periods[from];
    limits[to] = limits[from];
  }

  @Override
  public boolean tryAdd(int item) {
    if (meetsLimits(insert(item), size) && policy.isWithinLoad(items, size)) {
      return true;
    }
    remove(item);
    return false;
  }

  private boolean meetsLimits(int position, int end) {
    // A response that is also within the limit of the task above settles that task too.
    long response = ResponseTimes.TOO_LATE;
    for (int i = end - 1; i >= position; i--) {
      if (response > limits[i]) {
        response = demand(limits[i], i);
      }
      if (response > limits[i] && isSlow(i) && i > position) {
        return meetsLimits(position, i) && response(i) <= limits[i];
      }
      if (response > limits[i]) {
        response = response(i);
      }
      if (response > limits[i]) {
        return false;
      }
    }
    return true;
  }

  private boolean isSlow(int position) {
    return position > 0 && isFarBeyond(limits[position], limits[position - 1]);
  }

  private long demand(long window, int position) {
    if (position > MANY) {
      Cancellation.poll();
    }
    return PlainDemand.of(window, wcets[position], wcets, periods, position);
  }

  private long response(int position) {
    return PlainDemand.fixedPoint(
        wcets[position], wcets[position], wcets, periods, position, limits[position]);
  }

  @Override
  public double lateness(double load) {
    double lateness = load > 1 + ROUNDING ? load - 1 : 0;
    if (lateness == 0 && load > 1 - ROUNDING && !policy.isWithinLoad(items, size)) {
      lateness = SLIGHT;
    }
    long settled = Long.MAX_VALUE;
    for (int i = size - 1; i >= 0; i--) {
      long limit = limits[i];
      if (settled > limit) {
        long demand = demand(limit, i);
        settled = Math.min(demand, limit);
        if (demand - limit > lateness * limit) {
          lateness = latenessOf(i, (double) (demand - limit) / limit, lateness);
        }
      }
    }
    return lateness;
  }

  /** Tries the last release of each higher task before the limit, and then the exact test. */
  private double latenessOf(int i, double atLimit, double known) {
    long limit = limits[i];
    double lateness = atLimit;
    long previous = limit;
    for (int higher = i - 1; higher >= 0 && lateness > known; higher--) {
      long window = limit / periods[higher] * periods[higher];
      if (window > 0 && window != limit && window != previous) {
        previous = window;
        lateness = Math.min(lateness, (double) (demand(window, i) - window) / window);
      }
    }
    boolean holds =
        lateness <= known
            || known == 0
                && previous != limit
                && (!isSlow(i) || meetsLimits(0, i))
                && response(i) <= limit;
    return holds ? known : lateness;
  }

  @Override
  public int[] order() {
    return items();
  }

  @Override
  public void prioritize(double[] weights, int[] order, long[] responses) {
    long[] costs = policy.loads.costs();
    long[] deadlines = policy.loads.limits();
    busyPeriod.clear(size);
    for (int i = 0; i < size; i++) {
      order[i] = items[i];
      busyPeriod.add(wcets[i], periods[i]);
    }
    for (int open = size; open > 0; ) {
      int lowest = open - 1;
      int task = order[lowest];
      long level = busyPeriod.within(deadlines[task]);
      for (int i = open - 2; i >= 0 && deadlines[order[i]] >= level; i--) {
        if (costs[order[i]] * weights[task] > costs[task] * weights[order[i]]) {
          lowest = i;
          task = order[i];
        }
      }
      busyPeriod.remove(costs[task], policy.period(task));
      for (open--; lowest < open; lowest++) {
        order[lowest] = order[lowest + 1];
      }
      order[open] = task;
      responses[open] = level;
    }
  }
}
