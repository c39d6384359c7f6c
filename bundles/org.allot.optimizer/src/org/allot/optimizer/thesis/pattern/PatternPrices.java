package org.allot.optimizer.thesis.pattern;

import java.util.BitSet;

/**
 * The master's dual values as the pricing problems need them (table 4.1, 5.3.3), in cost units.
 *
 * @param tasks what a subsystem earns for each task
 * @param messages what a subsystem pays for a message that leaves it, and the bus earns for it
 * @param hops what a subsystem pays for a hop that leaves it
 * @param delays what an element pays for each unit of time above its least response
 * @param responseTimes whether a task is charged its response time or only its WCET
 */
public record PatternPrices(
    double[] tasks, double[] messages, double[] hops, double[] delays, boolean responseTimes) {
  /** What the pricing problems minimize: the reduced cost, but for the dual of the block's row. */
  public double valueOf(Decomposition decomposition, Pattern pattern) {
    double value = pattern.cost() / decomposition.costUnit() - sum(tasks, pattern.tasks());
    value +=
        (pattern.block() == decomposition.busBlock() ? -1 : 1) * sum(messages, pattern.messages());
    for (Hop hop : pattern.hops()) {
      value += hops[hop.index()];
    }
    for (Pattern.Timing timing : pattern.timings()) {
      value += delayCost(decomposition, timing.element(), timing.charged(responseTimes));
    }
    return value;
  }

  /** What an element pays for responding at this time. */
  public double delayCost(Decomposition decomposition, int element, long response) {
    return delays[element] * (response - decomposition.leastResponse(element));
  }

  private static double sum(double[] values, BitSet members) {
    double sum = 0;
    for (int i = members.nextSetBit(0); i >= 0; i = members.nextSetBit(i + 1)) {
      sum += values[i];
    }
    return sum;
  }
}
