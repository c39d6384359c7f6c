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

  /** The prices have one bin per ECU. */
  PriceFilter(Prices prices) {
    this.prices = prices;
    double total = 0;
    for (double value : prices.values()) {
      total += value;
    }
    supply = total * (1 + Cut.MARGIN);
  }

  /** What the choice takes from the surplus, as of the last {@link #apply} to this placement. */
  double regret(Placement placement, int task, int ecu) {
    return placement.routing.regret(task, ecu, prices.costs()[ecu][task]);
  }

  /** Bans what is too dear; false proves that the placement cannot be completed. */
  boolean apply(Placement placement) {
    double surplus =
        supply
            + (prices.chainPrices().length > 0 ? prices.credit(placement.budgets()) : 0)
            - placement.routing.solve(prices, placement::allows);
    for (int task = 0; task < placement.options.length && surplus >= 0; task++) {
      for (int ecu = 0; ecu < placement.ecus && placement.isOpen(task); ecu++) {
        if (placement.allows(task, ecu) && regret(placement, task, ecu) > surplus) {
          placement.ban(task, ecu);
        }
      }
    }
    return surplus >= 0;
  }
}
