package org.allot.timing.policy;

import static org.allot.timing.policy.ResponseTimes.TOO_LATE;

/**
 * Fixed priorities with jitter, blocking, non-preemption and any deadline, by busy windows
 * (Tindell, Burns and Wellings 1994; George, Rivierre and Spuri 1996).
 */
sealed class FixedPriority extends Arbitration permits PessimisticCan {
  /**
   * For this long after its turn has come, a job that is never preempted can still be overtaken.
   */
  final long tick;

  private final boolean isPlain;
  private final boolean firstJobDecides;

  FixedPriority(Loads loads, int maxLoad, long tick) {
    super(loads, maxLoad);
    this.tick = tick;
    boolean plain = !hasPriorities;
    boolean first = true;
    for (int item = 0; item < loads.size(); item++) {
      if (cost(item) > 0) {
        plain &= loads.isPlain(item);
        first &= !loads.nonPreemptive()[item] && limit(item) <= period(item);
      }
    }
    isPlain = plain;
    firstJobDecides = first;
  }

  /** How long the item waits for what is not above it, given the longest section below it. */
  long blocking(int item, long lowerSection) {
    return loads.blockings()[item] + lowerSection;
  }

  @Override
  public boolean isRanked() {
    return true;
  }

  @Override
  long responseAlone(int item) {
    return loads.jitters()[item] + blocking(item, 0) + cost(item);
  }

  @Override
  public long[] responses(int[] order, int patience) {
    long[] below = new long[order.length + 1];
    for (int i = order.length - 1; i >= 0; i--) {
      below[i] = Math.max(below[i + 1], loads.section(order[i]));
    }
    long[] responses = new long[order.length];
    Workload higher = new Workload();
    long reached = 0;
    for (int i = 0; i < order.length; i++) {
      int item = order[i];
      long giveUp = limit(item) * patience;
      // A plain task cannot end before the one above it has.
      reached = isPlain ? reached + cost(item) : 0;
      responses[i] =
          response(
              item,
              higher,
              blocking(item, below[i + 1]),
              reached,
              limit(item) > period(item) ? giveUp : limit(item),
              giveUp);
      reached = responses[i] == TOO_LATE ? reached : responses[i];
      higher.add(loads, item);
    }
    return responses;
  }

  /**
   * The worst response of the jobs in the busy window, or that of the first to miss the limit.
   *
   * @param start not above the window of the first job
   * @param giveUp a response past this is {@code TOO_LATE}
   */
  final long response(
      int item, Workload higher, long blocking, long start, long limit, long giveUp) {
    long cost = cost(item);
    long period = period(item);
    long jitter = loads.jitters()[item];
    // Higher jobs count up to a job's end, or up to a tick after its start if nothing preempts it.
    long safe = loads.nonPreemptive()[item] ? cost - tick : 0;
    long worst = 0;
    long window = Math.max(start, blocking + cost - safe);
    for (long job = 0, jobs = 1; job < jobs && worst <= limit; job++, window += cost) {
      long offset = jitter + safe - job * period;
      window = higher.fixedPoint(window, blocking + (job + 1) * cost - safe, giveUp - offset);
      if (window == TOO_LATE) {
        return TOO_LATE;
      }
      worst = Math.max(worst, window + offset);
      if (job == 0 && worst <= limit && (worst > period || loads.nonPreemptive()[item])) {
        higher.add(loads, item);
        long busy =
            higher.fixedPoint(Math.max(1, window - tick), blocking, MOST_JOBS * period - jitter);
        higher.remove(loads, item);
        if (busy == TOO_LATE) {
          return TOO_LATE;
        }
        jobs = Workload.jobs(busy, period, jitter);
      }
    }
    return worst;
  }

  @Override
  public Ranking ranking() {
    return new PriorityRanking(this);
  }

  @Override
  public Content content() {
    return isPlain ? new PlainContent(this) : super.content();
  }

  /** Either then has one job in every window of the others, and the cheaper delays them less. */
  @Override
  public boolean areExchangeable(int a, int b) {
    return loads.isPlain(a) && loads.isPlain(b) && loads.priorities()[a] == loads.priorities()[b];
  }

  /**
   * The tasks that have responded by the instant are the highest, and have kept the core busy at
   * least at their own rates. Delays and sections only add to the responses of such a schedule.
   */
  @Override
  public double shareDoneBy(int item, long response, long instant) {
    return firstJobDecides && response - loads.delay(item) <= instant
        ? (double) cost(item) / Math.min(period(item), instant)
        : super.shareDoneBy(item, response, instant);
  }

  /** They have when the lowest task ends. */
  @Override
  public boolean idlesByLatestLimit() {
    return firstJobDecides;
  }
}
