package org.allot.optimizer.auto.master;

import java.util.Arrays;
import org.allot.optimizer.auto.instance.Instance;

/**
 * An inequality that every valid placement obeys: the tasks' costs on their ECUs add up to at most
 * the values of the ECUs, plus the worth of the chains' budgets for the response times of tasks.
 *
 * @param costs by bin and task; infinite where the bin cannot hold the task
 * @param values by bin
 * @param chainPrices by chain, per unit of time
 */
public record Prices(double[][] costs, double[] values, double[] chainPrices) {
  /** An inequality that says nothing. */
  public static Prices none(Instance instance) {
    return new Prices(
        new double[instance.types][instance.tasks], new double[instance.types], new double[0]);
  }

  /** What each task costs in the bin where it is cheapest. */
  public double[] ofTasks(int tasks) {
    double[] cheapest = new double[tasks];
    Arrays.fill(cheapest, Double.POSITIVE_INFINITY);
    for (double[] own : costs) {
      for (int task = 0; task < tasks; task++) {
        cheapest[task] = Math.min(cheapest[task], own[task]);
      }
    }
    return cheapest;
  }

  /** The worth of the budgets, rounded up. */
  public double credit(long[] budgets) {
    double credit = 0;
    for (int chain = 0; chain < chainPrices.length; chain++) {
      credit += chainPrices[chain] * Math.max(0, budgets[chain]);
    }
    return credit * (1 + Cut.MARGIN);
  }

  public Cut cut(int tasks, long[] budgets) {
    double demand = 0;
    for (double price : ofTasks(tasks)) {
      demand += price;
    }
    return new Cut(values, Math.max(0, demand * (1 - Cut.MARGIN / 10) - credit(budgets)));
  }

  /** The same for single ECUs, given their bins. */
  public Prices select(int[] bins) {
    Prices selected = new Prices(new double[bins.length][], new double[bins.length], chainPrices);
    Arrays.setAll(selected.costs, ecu -> costs[bins[ecu]]);
    Arrays.setAll(selected.values, ecu -> values[bins[ecu]]);
    return selected;
  }
}
