package org.allot.timing.policy;

import org.allot.timing.problem.Execution;
import org.allot.timing.problem.Task;

/**
 * The items that may use one resource, by number: tasks on a type, or messages and frames on a bus.
 * The entries mean what they do in {@link Task} and {@link Execution}. Nobody writes to the arrays.
 *
 * @param costs 0 for an item that cannot use the resource
 */
record Loads(
    long[] costs,
    long[] periods,
    long[] deadlines,
    long[] limits,
    long[] jitters,
    long[] blockings,
    long[] sections,
    boolean[] nonPreemptive,
    int[] priorities) {

  /** To be filled by {@link #set}. */
  static Loads blank(int size) {
    return new Loads(
        new long[size],
        new long[size],
        new long[size],
        new long[size],
        new long[size],
        new long[size],
        new long[size],
        new boolean[size],
        new int[size]);
  }

  void set(int item, long period, long deadline, long limit, Execution execution) {
    periods[item] = period;
    deadlines[item] = deadline;
    limits[item] = limit;
    jitters[item] = execution.jitter();
    blockings[item] = execution.blocking();
    sections[item] = execution.section();
    nonPreemptive[item] = execution.nonPreemptive();
    priorities[item] = execution.priority();
  }

  Loads withCosts(long[] values) {
    return new Loads(
        values,
        periods,
        deadlines,
        limits,
        jitters,
        blockings,
        sections,
        nonPreemptive,
        priorities);
  }

  Loads withoutPriorities() {
    return new Loads(
        costs,
        periods,
        deadlines,
        limits,
        jitters,
        blockings,
        sections,
        nonPreemptive,
        new int[size()]);
  }

  int size() {
    return costs.length;
  }

  long section(int item) {
    return Math.min(sections[item], costs[item]);
  }

  /** What holds the item up even if it is alone. */
  long delay(int item) {
    return jitters[item] + blockings[item];
  }

  /**
   * Whether a processor could run the item as it is analysed. A relaxation may have one that is
   * never preempted and yet blocks nobody, of which no argument about schedules holds.
   */
  boolean isReal(int item) {
    return !nonPreemptive[item] || sections[item] >= costs[item];
  }

  /** Whether one job after a critical instant decides, and it delays only those below it. */
  boolean isPlain(int item) {
    return (jitters[item] | blockings[item] | sections[item]) == 0
        && !nonPreemptive[item]
        && limits[item] <= periods[item];
  }
}
