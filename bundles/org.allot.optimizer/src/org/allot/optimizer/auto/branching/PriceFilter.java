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
    return placement.routing.regret(task, core, prices.costs()[core][task]);
  }

  /** Bans what is too dear; false proves that the placement cannot be completed. */
  boolean apply(PartialPlacement placement) {
    if (!isUsable) {
      return true;
    }
    double surplus =
        supply
            + (prices.chainPrices().length > 0 ? prices.credit(placement.budgets()) : 0)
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

  /** The part of the ECUs' worth that was left over at the last {@link #apply}. */
  double slack() {
    return slack;
  }
}
