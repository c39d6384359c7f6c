package org.allot.optimizer.thesis.formulation;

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
  double demand(long time) {
    return (double) ((time - 1) / period + 1) * load;
  }
}
