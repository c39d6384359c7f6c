package org.allot.testing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.TreeSet;
import java.util.function.LongUnaryOperator;

/**
 * The formulas for one response time, word for word and without a shortcut: a reference must not
 * share the code that it checks. An empty result is a miss.
 */
public final class ReferenceResponses {
  private static final long MOST_JOBS = 100_000;

  private ReferenceResponses() {}

  /**
   * A task on one type, or a message or frame on one bus.
   *
   * @param section how long it holds up more urgent work, at most its cost
   * @param whole whether nothing delays a job once it has started
   */
  public record Load(
      long cost,
      long period,
      long deadline,
      long limit,
      long jitter,
      long blocking,
      long section,
      boolean whole) {
    long jobs(long window) {
      return ceil(window + jitter, period);
    }
  }

  /**
   * Under fixed priorities.
   *
   * @param tick for how long after its turn has come a whole job can still be overtaken
   */
  public static OptionalLong fixedPriority(
      Load own, List<Load> higher, List<Load> lower, long tick) {
    long blocking = own.blocking() + lower.stream().mapToLong(Load::section).max().orElse(0);
    long tail = own.whole() ? own.cost() : 0;
    long late = own.whole() ? tick : 0;
    long worst = 0;
    for (long job = 0, jobs = 1; job < jobs; job++) {
      long base = blocking + (job + 1) * own.cost() - tail;
      long offset = own.jitter() + tail - job * own.period();
      OptionalLong time = least(t -> base + work(higher, t + late), base, own.limit() - offset);
      if (time.isEmpty()) {
        return time;
      }
      worst = Math.max(worst, time.getAsLong() + offset);
      if (job == 0) {
        OptionalLong window = busyWindow(own, blocking, higher);
        if (window.isEmpty()) {
          return window;
        }
        jobs = own.jobs(window.getAsLong());
      }
    }
    return OptionalLong.of(worst);
  }

  /** Under earliest deadline first. */
  public static OptionalLong edf(Load own, List<Load> others) {
    OptionalLong window = busyWindow(own, own.blocking(), others);
    if (window.isEmpty()) {
      return window;
    }
    TreeSet<Long> arrivals = new TreeSet<>();
    for (Load load : with(own, others)) {
      long first = load.deadline() - load.jitter() - own.deadline();
      long skipped = Math.max(0, ceil(-own.jitter() - first, load.period()));
      for (long a = first + skipped * load.period(); a < window.getAsLong(); a += load.period()) {
        arrivals.add(a);
      }
    }
    long worst = 0;
    for (long arrival : arrivals) {
      long due = arrival + own.deadline();
      long base = own.blocking() + (1 + (arrival + own.jitter()) / own.period()) * own.cost();
      OptionalLong end = least(t -> base + workDueBy(others, due, t), base, arrival + own.limit());
      if (end.isEmpty()) {
        return end;
      }
      worst = Math.max(worst, end.getAsLong() - arrival);
    }
    return OptionalLong.of(worst);
  }

  /** On a CAN bus without a bit rate. */
  public static OptionalLong pessimisticCan(Load own, List<Load> higher, List<Load> lower) {
    long base = own.cost() + with(own, lower).stream().mapToLong(Load::cost).max().orElseThrow();
    return least(t -> base + work(higher, t), base, own.limit());
  }

  /** The sign of the loads' utilization less a percentage. */
  public static int compareLoad(List<Load> loads, int percent) {
    BigInteger time = BigInteger.ONE;
    for (Load load : loads) {
      time = time.multiply(BigInteger.valueOf(load.period()));
    }
    BigInteger work = BigInteger.ZERO;
    for (Load load : loads) {
      BigInteger jobs = time.divide(BigInteger.valueOf(load.period()));
      work = work.add(jobs.multiply(BigInteger.valueOf(load.cost())));
    }
    return work.multiply(BigInteger.valueOf(100))
        .compareTo(time.multiply(BigInteger.valueOf(percent)));
  }

  static long ceil(long dividend, long divisor) {
    return -Math.floorDiv(-dividend, divisor);
  }

  private static OptionalLong busyWindow(Load own, long blocking, List<Load> others) {
    List<Load> all = with(own, others);
    int excess = compareLoad(all, 100);
    boolean isHeldUp = blocking > 0 || all.stream().anyMatch(load -> load.jitter() > 0);
    if (excess > 0 || excess == 0 && isHeldUp) {
      return OptionalLong.empty();
    }
    return least(t -> blocking + work(all, t), 1, MOST_JOBS * own.period() - own.jitter());
  }

  private static long work(List<Load> loads, long window) {
    long work = 0;
    for (Load load : loads) {
      work = Math.addExact(work, Math.multiplyExact(load.jobs(window), load.cost()));
    }
    return work;
  }

  /** The work of a window that is due in time, and the longest section of a task that is not. */
  private static long workDueBy(List<Load> loads, long due, long window) {
    long work = 0;
    long section = 0;
    for (Load load : loads) {
      long firstDue = load.deadline() - load.jitter();
      if (firstDue > due) {
        section = Math.max(section, load.section());
      } else {
        work += Math.min(load.jobs(window), 1 + (due - firstDue) / load.period()) * load.cost();
      }
    }
    return work + section;
  }

  private static OptionalLong least(LongUnaryOperator demand, long start, long limit) {
    for (long time = start; time <= limit; ) {
      long next = demand.applyAsLong(time);
      if (next == time) {
        return OptionalLong.of(time);
      }
      time = next;
    }
    return OptionalLong.empty();
  }

  private static List<Load> with(Load own, List<Load> others) {
    List<Load> all = new ArrayList<>(others);
    all.add(own);
    return all;
  }
}
