package org.allot.optimizer.auto.branching;

import org.allot.optimizer.auto.master.Cut;
import org.allot.optimizer.auto.master.Prices;

/**
 * A relaxation at fixed prices, cheap enough for every node: the ECUs must be worth the tasks, and
 * a task cannot go where it costs more than the surplus allows.
 */
final class PriceFilter {
  private final Prices prices;
  private final double[] cheapest;
  private final double supply;

  /** The prices have one bin per ECU. */
  PriceFilter(int tasks, Prices prices) {
    this.prices = prices;
    cheapest = new double[tasks];
    double total = 0;
    for (double value : prices.values()) {
      total += value;
    }
    supply = total * (1 + Cut.MARGIN);
  }

  double cost(int task, int ecu) {
    return prices.costs()[ecu][task];
  }

  /** Bans what is too dear; false proves that the placement cannot be completed. */
  boolean apply(Placement placement) {
    double[][] costs = prices.costs();
    double surplus =
        supply + (prices.chainPrices().length > 0 ? prices.credit(placement.budgets()) : 0);
    for (int task = 0; task < cheapest.length; task++) {
      double least =
          placement.isOpen(task)
              ? Double.POSITIVE_INFINITY
              : costs[placement.ecuOfTask[task]][task];
      for (int ecu = 0; ecu < costs.length && placement.isOpen(task); ecu++) {
        least = placement.allows(task, ecu) && costs[ecu][task] < least ? costs[ecu][task] : least;
      }
      cheapest[task] = least;
      surplus -= least;
    }
    for (int task = 0; task < cheapest.length && surplus >= 0; task++) {
      for (int ecu = 0; ecu < costs.length && placement.isOpen(task); ecu++) {
        if (costs[ecu][task] - cheapest[task] > surplus) {
          placement.ban(task, ecu);
        }
      }
    }
    return surplus >= 0;
  }
}
