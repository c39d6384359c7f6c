package org.allot.timing.policy;

/**
 * A quick estimate of the busy period of plain tasks, exact where their periods divide each other.
 */
final class BusyPeriod {
  /** Ascending. */
  private long[] periods = {};

  private double[] frequencies = {};
  private long[] wcets = {};
  private int size;
  private double load;

  void clear(int capacity) {
    if (periods.length < capacity) {
      periods = new long[2 * capacity];
      frequencies = new double[2 * capacity];
      wcets = new long[2 * capacity];
    }
    size = 0;
    load = 0;
  }

  /** Quickest if the periods come in ascending order. */
  void add(long wcet, long period) {
    int at = size;
    while (at > 0 && periods[at - 1] >= period) {
      at--;
    }
    if (at == size || periods[at] != period) {
      for (int i = size++; i > at; i--) {
        copy(i - 1, i);
      }
      periods[at] = period;
      frequencies[at] = 1.0 / period;
      wcets[at] = 0;
    }
    wcets[at] += wcet;
    load += wcet * frequencies[at];
  }

  void remove(long wcet, long period) {
    int at = size - 1;
    while (periods[at] != period) {
      at--;
    }
    wcets[at] -= wcet;
    load -= wcet * frequencies[at];
    if (wcets[at] == 0) {
      for (size--; at < size; at++) {
        copy(at + 1, at);
      }
    }
  }

  private void copy(int from, int to) {
    periods[to] = periods[from];
    frequencies[to] = frequencies[from];
    wcets[to] = wcets[from];
  }

  /**
   * The busy period, or the limit if that is less. From the longest period down, it counts the jobs
   * of one period while the shorter ones are fluid. That never counts too many.
   */
  long within(long limit) {
    double work = 0;
    double idle = 1 - load;
    double covered = Double.POSITIVE_INFINITY;
    for (int i = size - 1; i >= 0; i--) {
      double jobs = 1 + (long) (work * frequencies[i] / (idle > 1e-9 ? idle : 1e-9) * (1 - 1e-7));
      work += jobs * wcets[i];
      if (work >= limit) {
        return limit;
      }
      idle += wcets[i] * frequencies[i];
      double end = jobs * periods[i];
      covered = end < covered ? end : covered;
    }
    return work <= covered
        ? (long) work
        : Math.min(limit, PlainDemand.fixedPoint((long) work, 0, wcets, periods, size, limit));
  }
}
