package org.allot.timing.policy;

import static org.allot.timing.policy.ResponseTimes.TOO_LATE;

/**
 * A {@link Ranking} under fixed priorities. An item that has one job in the busy window of all open
 * items responds at the end of it, so most items share one fixed point.
 */
final class PriorityRanking extends Ranking {
  private static final long UNKNOWN = -1;

  private final FixedPriority policy;
  private long lowerSection;
  private long longestPeriod;

  /** The busy window of the open items; {@code TOO_LATE} past the longest period. */
  private long level;

  /** Whether items have sunk since, which can only have shortened it. */
  private boolean isStale;

  PriorityRanking(FixedPriority policy) {
    super(policy);
    this.policy = policy;
  }

  @Override
  void begin() {
    workload.clear();
    longestPeriod = 0;
    for (int i = 0; i < open; i++) {
      workload.add(loads, items[i]);
      longestPeriod = Math.max(longestPeriod, loads.periods()[items[i]]);
    }
    lowerSection = 0;
    for (int i = open; i < size; i++) {
      lowerSection = Math.max(lowerSection, loads.section(items[i]));
    }
    level = UNKNOWN;
  }

  @Override
  void leave(int item) {
    workload.remove(loads, item);
    lowerSection = Math.max(lowerSection, loads.section(item));
    isStale = true;
  }

  private long level() {
    if (level == UNKNOWN || isStale) {
      level = workload.fixedPoint(1, lowerSection, longestPeriod);
      isStale = false;
    }
    return level;
  }

  @Override
  boolean meets(int item, long limit) {
    long single = Math.min(limit, loads.periods()[item]) - loads.jitters()[item];
    boolean endsWithLevel =
        policy.blocking(item, lowerSection) == lowerSection
            && (!loads.nonPreemptive()[item] || policy.tick <= loads.costs()[item]);
    return endsWithLevel && (level != UNKNOWN && level <= single || level() <= single)
        || response(item, limit) <= limit;
  }

  @Override
  long response(int item, long limit) {
    long blocking = policy.blocking(item, lowerSection);
    if (!loads.nonPreemptive()[item]) {
      long single = Math.min(limit, loads.periods()[item]) - loads.jitters()[item];
      long window = level();
      if (window <= single && blocking > lowerSection) {
        window = workload.fixedPoint(window, blocking, single);
      }
      if (window <= single) {
        return loads.jitters()[item] + window;
      }
      if (limit <= loads.periods()[item]) {
        return TOO_LATE;
      }
    }
    workload.remove(loads, item);
    long response = policy.response(item, workload, blocking, 0, limit, limit);
    workload.add(loads, item);
    return response;
  }

  @Override
  double overrun(int item) {
    long window = Math.max(1, loads.limits()[item] - loads.jitters()[item]);
    return (double) (workload.demand(window, policy.blocking(item, lowerSection)) - window)
        / window;
  }
}
