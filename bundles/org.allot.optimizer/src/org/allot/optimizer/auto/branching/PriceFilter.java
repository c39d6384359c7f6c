package org.allot.optimizer.auto.branching;

import org.allot.optimizer.auto.master.Cut;
import org.allot.optimizer.auto.master.Prices;

/**
 * A relaxation at fixed prices, cheap enough for every node: the ECUs must be worth the tasks, and
 * a task cannot go where it costs more than the surplus allows.
 */
final class PriceFilter {
  private final Prices prices;
  private final double supply;

  /** A price that is no number must refute nothing. */
  private final boolean isUsable;

  private double slack;

  /** The prices have one bin per core. */
  PriceFilter(Prices prices) {
    this.prices = prices;
    double total = 0;
    for (double value : prices.values()) {
      total += value;
    }
    supply = total * (1 + Cut.MARGIN);
    isUsable = Double.isFinite(supply) && prices.areNumbers();
  }

  /** What the choice takes from the surplus, as of the last {@link #apply} to this placement. */
  double regret(PartialPlacement placement, int task, int core) {
    double cost = prices.costs()[core][task];
    return prices.chainPrices().length == 0
        ? cost - leastCost(placement, task)
        : placement.routing.regret(task, core, cost);
  }

  /** Bans what is too dear; false proves that the placement cannot be completed. */
  boolean apply(PartialPlacement placement) {
    if (!isUsable) {
      return true;
    }
    if (prices.chainPrices().length == 0) {
      return applyToEachTask(placement);
    }
    double surplus =
        supply
            + prices.credit(placement.budgets())
            - placement.routing.solve(prices, placement::allows);
    for (int task = 0; task < placement.options.length && surplus >= 0; task++) {
      for (int core = 0; core < placement.cores && placement.isOpen(task); core++) {
        if (placement.allows(task, core) && regret(placement, task, core) > surplus) {
          placement.ban(task, core);
        }
      }
    }
    slack = surplus / supply;
    return !(surplus < 0);
  }

  /** Without prices on the chains, no task's choice bears on the cost of another. */
  private boolean applyToEachTask(PartialPlacement placement) {
    double surplus = supply;
    for (int task = 0; task < placement.options.length; task++) {
      surplus -= leastCost(placement, task);
    }
    for (int task = 0; task < placement.options.length && surplus >= 0; task++) {
      if (placement.options[task] > 1) {
        double most = leastCost(placement, task) + surplus;
        for (int core = 0; core < placement.cores; core++) {
          if (prices.costs()[core][task] > most) {
            placement.ban(task, core);
          }
        }
      }
    }
    slack = surplus / supply;
    return !(surplus < 0);
  }

  private double leastCost(PartialPlacement placement, int task) {
    if (!placement.isOpen(task)) {
      return prices.costs()[placement.coreOfTask[task]][task];
    }
    double least = Double.POSITIVE_INFINITY;
    for (int core = 0; core < placement.cores; core++) {
      double cost = prices.costs()[core][task];
      least = cost < least && placement.allows(task, core) ? cost : least;
    }
    return least;
  }

  /** The part of the ECUs' worth that was left over at the last {@link #apply}. */
  double slack() {
    return slack;
  }
}
