package org.allot.optimizer.auto.pricing;

import java.util.ArrayList;
import java.util.List;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.optimizer.auto.instance.WorkBudget;

/**
 * Prices one bin in two tiers. Where periods do not divide each other, the utilization is a weak
 * bound, so the exact tier solves one knapsack per busy window instead.
 */
public final class Pricer {
  private static final int MOST_QUICK_WINDOWS = 4;

  private final List<Knapsack> quick = new ArrayList<>();
  private final List<Knapsack> exact = new ArrayList<>();

  /**
   * The outcome of pricing.
   *
   * @param columns ever more valuable sets of tasks, residents left out
   * @param value of the last column, or else the floor
   * @param ceiling no set is worth more
   */
  public record Offer(List<int[]> columns, double value, double ceiling) {
    public boolean isExact() {
      return ceiling <= value;
    }
  }

  public Pricer(Instance instance, long[] windows, Bin bin, WorkBudget effort) {
    boolean splits = !bin.hasWindow() && instance.policies[bin.type()].idlesByLatestLimit();
    for (int i = 0; i < windows.length && splits; i++) {
      exact.add(new Knapsack(instance, bin.within(instance, windows[i]), effort));
    }
    if (exact.isEmpty()) {
      exact.add(new Knapsack(instance, bin, effort));
    }
    quick.addAll(
        exact.size() <= MOST_QUICK_WINDOWS ? exact : List.of(new Knapsack(instance, bin, effort)));
    effort.spend(10L * exact.size() * instance.tasks);
  }

  public Offer quickly(double[] prices, long steps) {
    return price(quick, prices, 0, steps);
  }

  /** Looks only for sets that are worth more than the floor. */
  public Offer thoroughly(double[] prices, double floor, long steps) {
    return price(exact, prices, floor, steps);
  }

  private static Offer price(List<Knapsack> knapsacks, double[] prices, double floor, long steps) {
    List<int[]> columns = new ArrayList<>();
    double value = floor;
    double ceiling = floor;
    for (Knapsack knapsack : knapsacks) {
      Offer offer =
          knapsack.price(prices, value, steps / Math.min(knapsacks.size(), MOST_QUICK_WINDOWS));
      columns.addAll(offer.columns());
      value = offer.value();
      ceiling = Math.max(ceiling, offer.ceiling());
    }
    return new Offer(columns, value, ceiling);
  }
}
