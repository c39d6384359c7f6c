package org.allot.timing.policy;

import static org.allot.timing.policy.ResponseTimes.TOO_LATE;
import static org.allot.timing.policy.ResponseTimes.add;
import static org.allot.timing.policy.ResponseTimes.multiply;

/**
 * Response times under EDF (Spuri 1996), with the jobs of a task counted by their absolute
 * deadline. A job with a later one never ends sooner, so the deadlines of the busy window are
 * walked backwards, past all that the last end already clears, as in QPA (Zhang and Burns 2009).
 */
final class EdfRanking extends Ranking {
  private static final long NONE = Long.MIN_VALUE;

  /** Tasks of equal period, jitter and deadline are one class. */
  private int classes;

  private long[] costs = {};
  private long[] periods = {};
  private long[] jitters = {};
  private long[] sections = {};

  /** The absolute deadline of the first job. */
  private long[] firstDues = {};

  private long longestBlocking;
  private long longestPeriod;

  /** The busy window with the longest blocking, or {@link #NONE} while it has not been needed. */
  private long commonWindow;

  /**
   * By what share the processor demand test fails: 0 if it holds, NaN while it has not been needed.
   */
  private double excess;

  EdfRanking(Edf policy) {
    super(policy);
  }

  @Override
  void begin() {
    if (costs.length < size) {
      costs = new long[items.length];
      periods = new long[items.length];
      jitters = new long[items.length];
      sections = new long[items.length];
      firstDues = new long[items.length];
    }
    workload.clear();
    classes = 0;
    longestBlocking = 0;
    longestPeriod = 0;
    for (int i = 0; i < size; i++) {
      int item = items[i];
      int own = classOf(item);
      costs[own] += loads.costs()[item];
      sections[own] = Math.max(sections[own], loads.section(item));
      workload.add(loads, item);
      longestBlocking = Math.max(longestBlocking, loads.blockings()[item]);
      longestPeriod = Math.max(longestPeriod, periods[own]);
    }
    commonWindow = NONE;
    excess = Double.NaN;
  }

  private int classOf(int item) {
    long period = loads.periods()[item];
    long jitter = loads.jitters()[item];
    long due = loads.deadlines()[item] - jitter;
    for (int c = classes - 1; c >= 0; c--) {
      if (firstDues[c] == due && periods[c] == period && jitters[c] == jitter) {
        return c;
      }
    }
    costs[classes] = 0;
    sections[classes] = 0;
    periods[classes] = period;
    jitters[classes] = jitter;
    firstDues[classes] = due;
    return classes++;
  }

  private long commonWindow() {
    if (commonWindow == NONE) {
      commonWindow = workload.fixedPoint(1, longestBlocking, Arbitration.MOST_JOBS * longestPeriod);
    }
    return commonWindow;
  }

  private long longestWindow(int item) {
    return Arbitration.MOST_JOBS * loads.periods()[item] - loads.jitters()[item];
  }

  @Override
  boolean meets(int item, long limit) {
    return limit >= loads.deadlines()[item]
            && commonWindow() <= longestWindow(item)
            && excess() == 0
        || worst(item, limit, limit) <= limit;
  }

  @Override
  long response(int item, long limit) {
    return worst(item, 0, limit);
  }

  @Override
  double overrun(int item) {
    return commonWindow() == TOO_LATE ? 0 : excess();
  }

  /** Where it is 0, all tasks meet their deadlines. */
  private double excess() {
    if (Double.isNaN(excess)) {
      excess = 0;
      for (long due = latestDue(commonWindow() - 1); due != NONE && excess == 0; ) {
        long demand = demand(-1, 0, due, commonWindow(), longestBlocking);
        excess = demand > due ? ((double) demand - due) / Math.max(1, due) : 0;
        due = latestDue(Math.min(due, demand) - 1);
      }
    }
    return excess;
  }

  /** The larger of {@code known} and the response time; {@code TOO_LATE} past the limit. */
  private long worst(int item, long known, long limit) {
    long blocking = loads.blockings()[item];
    long window =
        blocking == longestBlocking
            ? commonWindow()
            : workload.fixedPoint(1, blocking, longestWindow(item));
    if (window > longestWindow(item)) {
      return TOO_LATE;
    }
    int own = classOf(item);
    long deadline = loads.deadlines()[item];
    long first = end(item, own, firstDues[own], known - jitters[own], limit - jitters[own]);
    if (first == TOO_LATE) {
      return TOO_LATE;
    }
    long worst = Math.max(known, first + jitters[own]);
    for (long end = window; ; ) {
      long due = latestDue(end - worst + deadline - 1);
      if (due <= firstDues[own]) {
        return worst;
      }
      long arrival = due - deadline;
      end = end(item, own, due, arrival + worst, arrival + limit);
      if (end == TOO_LATE) {
        return TOO_LATE;
      }
      worst = Math.max(worst, end - arrival);
    }
  }

  /** When the item's job with this absolute deadline ends, or a later time up to {@code enough}. */
  private long end(int item, int own, long due, long enough, long limit) {
    long cost = loads.costs()[item];
    long base = loads.blockings()[item] + ((due - firstDues[own]) / periods[own] + 1) * cost;
    long bound = enough > 0 ? demand(own, cost, due, enough, base) : TOO_LATE;
    if (bound <= enough) {
      return bound;
    }
    for (long end = base; end <= limit; ) {
      long demand = demand(own, cost, due, end, base);
      if (demand <= end) {
        return end;
      }
      end = demand;
    }
    return TOO_LATE;
  }

  /**
   * The base, the work released within the window that is due in time, and the longest section of
   * what is not. One task of the class {@code own} is left out.
   */
  private long demand(int own, long ownCost, long due, long window, long base) {
    workload.count(2L * classes);
    long demand = base;
    long section = 0;
    for (int c = 0; c < classes; c++) {
      if (firstDues[c] > due) {
        section = Math.max(section, sections[c]);
      } else {
        long jobs =
            Math.min(
                Workload.jobs(window, periods[c], jitters[c]),
                (due - firstDues[c]) / periods[c] + 1);
        demand = add(demand, multiply(jobs, costs[c] - (c == own ? ownCost : 0)));
      }
    }
    return add(demand, section);
  }

  /** The latest absolute deadline up to a time, or {@link #NONE}. */
  private long latestDue(long time) {
    workload.count(classes);
    long latest = NONE;
    for (int c = 0; c < classes; c++) {
      if (firstDues[c] <= time) {
        latest = Math.max(latest, time - (time - firstDues[c]) % periods[c]);
      }
    }
    return latest;
  }
}
