package org.allot.timing.policy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Send;

/**
 * Worst-case response times of given schedules. Sums saturate at {@link #TOO_LATE}, so an overflow
 * reads as a missed deadline and never as a met one.
 */
public final class ResponseTimes {
  /** A response time past the limit that the caller gave, or one that does not exist. */
  public static final long TOO_LATE = Long.MAX_VALUE;

  private ResponseTimes() {}

  /**
   * The response times of tasks on one core, highest priority first, each {@link #TOO_LATE} past
   * its limit. The type must have a WCET for every task. The reserve, the load limit and the order
   * of the tasks' priorities are not looked at.
   */
  public static long[] ofTasks(Problem problem, int type, List<Integer> tasks) {
    return Cores.policy(problem, type, tasks)
        .responses(IntStream.range(0, tasks.size()).toArray(), 1);
  }

  /**
   * The response times of the sends, which are all on one bus, in their order, each {@link
   * #TOO_LATE} past its deadline.
   */
  public static long[] ofMessages(Problem problem, List<Send> sends) {
    if (sends.isEmpty()) {
      return new long[0];
    }
    List<Integer> messages = sends.stream().map(Send::message).toList();
    return Arrays.copyOf(
        new Carrier(problem, sends.get(0).bus(), messages).responses(sends, 1), sends.size());
  }

  /** The saturating sum of two values that are not negative. */
  public static long add(long a, long b) {
    long sum = a + b;
    return sum < 0 ? TOO_LATE : sum;
  }

  /** The saturating product of two values that are not negative. */
  public static long multiply(long a, long b) {
    long product = a * b;
    return product < 0 || Math.multiplyHigh(a, b) != 0 ? TOO_LATE : product;
  }
}
