package org.allot.optimizer.auto.branching;

import java.util.List;
import java.util.Optional;
import org.allot.optimizer.auto.instance.Feasibility;
import org.allot.optimizer.auto.instance.Indices;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.optimizer.auto.instance.WorkBudget;
import org.allot.optimizer.auto.master.ColumnMaster;
import org.allot.optimizer.auto.master.Context;
import org.allot.optimizer.auto.master.FluidLp;
import org.allot.optimizer.auto.master.HardwareRange;
import org.allot.optimizer.auto.master.LatencyLp;
import org.allot.optimizer.auto.master.Prices;
import org.allot.optimizer.auto.pricing.Bin;

/**
 * The relaxations that can refute a node of the placement tree. Each runs only at a node whose
 * subtree has already cost more than that relaxation has needed per success so far.
 */
final class Bounding {
  /** From the cheapest to the dearest. */
  enum Tier {
    POOL(WorkBudget.MILLISECOND / 100),
    PRIORITIES(WorkBudget.MILLISECOND / 50),
    FLUID(WorkBudget.MILLISECOND),
    LATENCY(10 * WorkBudget.MILLISECOND),
    COLUMNS(10 * WorkBudget.MILLISECOND);

    private final long firstGuess;

    Tier(long firstGuess) {
      this.firstGuess = firstGuess;
    }
  }

  private static final Tier[] TIERS = Tier.values();

  private final Context context;
  private final long[] spent = new long[TIERS.length];
  private final long[] successes = new long[TIERS.length];

  /** A node of the placement tree, as far as bounding is concerned. */
  static final class Node {
    final long start;
    final FilterPool pool;
    PriceFilter filter;
    private int tried;

    Node(PriceFilter filter) {
      this(0, new FilterPool(), filter);
    }

    private Node(long start, FilterPool pool, PriceFilter filter) {
      this.start = start;
      this.pool = pool;
      this.filter = filter;
    }

    Node child(long time) {
      return new Node(time, pool, filter);
    }
  }

  Bounding(Context context) {
    this.context = context;
  }

  /** Whether a relaxation that is due proves that the placement cannot be completed. */
  boolean refutes(PartialPlacement placement, Node node, long subtreeCost) {
    WorkBudget effort = context.effort();
    for (int i = 0; i < TIERS.length; i++) {
      Tier tier = TIERS[i];
      if ((node.tried & 1 << i) == 0
          && subtreeCost > (tier.firstGuess + 2 * spent[i]) / (successes[i] + 1)) {
        node.tried |= 1 << i;
        long before = effort.spent();
        boolean refuted =
            effort.within(
                Math.min(subtreeCost, 500 * WorkBudget.MILLISECOND),
                () -> refutes(tier, placement, node));
        spent[i] += effort.spent() - before;

        if (refuted) {
          successes[i]++;
          return true;
        }
      }
    }
    return false;
  }

  private boolean refutes(Tier tier, PartialPlacement placement, Node node) {
    Instance instance = context.instance();
    WorkBudget effort = context.effort();
    if (tier == Tier.POOL) {
      return node.pool.refutes(placement, node, effort) || !placement.settleHomes();
    }
    if (tier == Tier.PRIORITIES) {
      return placement.scheduler(true, effort).find().isEmpty() && !effort.isExhausted();
    }
    int[] once = Indices.filled(placement.cores, 1);
    List<Bin> bins = placement.bins();
    if (tier == Tier.LATENCY) {
      return instance.hasChains() && refutesByLatency(placement, node, bins, once);
    }
    int[] open = placement.openTasks();
    Optional<FluidLp.Solution> fluid;
    try (FluidLp lp = context.fluidLp(bins, open)) {
      fluid = lp.roomiest(HardwareRange.of(once), Double.POSITIVE_INFINITY);
      if (fluid.isEmpty()) {
        return false;
      }
      PriceFilter filter = new PriceFilter(lp.pricesAnywhere());
      node.pool.add(filter);
      if (!instance.hasChains()) {
        node.filter = filter;
      }
    }
    effort.spend((long) instance.tasks * placement.cores);
    if (fluid.get().cut().refutes(once) || tier == Tier.FLUID) {
      return fluid.get().cut().refutes(once);
    }
    try (ColumnMaster master = context.columnMaster(bins, open)) {
      return master.solve(once, fluid.get().prices().ofTasks(instance.tasks))
          == Feasibility.INFEASIBLE;
    }
  }

  private boolean refutesByLatency(
      PartialPlacement placement, Node node, List<Bin> bins, int[] once) {
    try (LatencyLp lp = context.latencyLp(bins, placement.subsystemOfCore, placement.budgets())) {
      Optional<Prices> prices = lp.solve(once);
      prices
          .map(PriceFilter::new)
          .ifPresent(
              found -> {
                node.filter = found;
                node.pool.add(found);
              });
      return prices.isPresent() && !node.filter.apply(placement);
    }
  }
}
