package org.allot.optimizer.thesis.formulation;

import java.util.List;
import java.util.function.ToLongFunction;
import org.allot.scip.Terms;
import org.allot.timing.policy.Cancellation;
import org.allot.timing.policy.ResponseTimes;

/**
 * A task that an ECU may run, or a message that the bus may carry.
 *
 * @param index of the task or message
 * @param load its WCET or transmission time
 * @param price the cost of each unit of time by which its response exceeds its load
 * @param chosen the binary variable that puts it there
 */
public record Job(int index, long load, long period, long deadline, double price, int chosen) {
  boolean isPriced() {
    return price > 0;
  }

  /** The load that it releases before a time. */
  long demand(long time) {
    return ResponseTimes.multiply(releases(time), load);
  }

  long releases(long time) {
    return (time - 1) / period + 1;
  }

  /** The sum of the coefficients of the chosen jobs. */
  static Terms sum(List<Job> jobs, ToLongFunction<Job> coefficient) {
    Cancellation.poll();
    Terms sum = new Terms();
    jobs.forEach(job -> sum.plus(coefficient.applyAsLong(job), job.chosen()));
    return sum;
  }
}
