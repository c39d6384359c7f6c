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

  /** The price of a row with an upper side. A dual that is no number must refute nothing. */
  static double ofDual(double dual) {
    return dual < 0 && Double.isFinite(dual) ? -dual : 0;
  }

  public boolean areNumbers() {
    return Arrays.stream(chainPrices).allMatch(Double::isFinite)
        && Arrays.stream(costs).flatMapToDouble(Arrays::stream).noneMatch(Double::isNaN);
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

  /** The same for the cores of single ECUs, given their bins. An ECU's first core has its value. */
  public Prices select(int[] binOfEcu, int[] ecuOfCore) {
    Prices selected =
        new Prices(new double[ecuOfCore.length][], new double[ecuOfCore.length], chainPrices);
    Arrays.setAll(selected.costs, core -> costs[binOfEcu[ecuOfCore[core]]]);
    Arrays.setAll(
        selected.values,
        core ->
            core > 0 && ecuOfCore[core - 1] == ecuOfCore[core]
                ? 0
                : values[binOfEcu[ecuOfCore[core]]]);
    return selected;
  }
}
