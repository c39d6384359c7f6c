package org.allot.optimizer.auto.branching;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.allot.optimizer.auto.instance.Feasibility;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.optimizer.auto.instance.WorkBudget;
import org.allot.optimizer.auto.master.ColumnMaster;
import org.allot.optimizer.auto.master.Context;
import org.allot.optimizer.auto.master.Cut;
import org.allot.optimizer.auto.master.LatencyLp;
import org.allot.optimizer.auto.master.LayoutMilp;
import org.allot.optimizer.auto.master.Prices;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Puts candidates through the relaxations, cheapest first, and through the search for a placement.
 */
final class Trial implements AutoCloseable {
  private static final long FIRST_TURN = WorkBudget.MILLISECOND / 4;
  private static final int LONGEST_TURN_ROUND = 12;

  /** Starting SCIP takes longer than the earlier turns. */
  private static final int FIRST_LAYOUT_ROUND = 6;

  private final Context context;
  private final Instance instance;
  private final WorkBudget effort;
  private final Consumer<Cut> cuts;
  private final Consumer<List<ColumnMaster.Column>> packings;
  private @Nullable WindowSplit windowSplit;
  private @Nullable LatencyLp latencyLp;
  private @Nullable LayoutMilp layoutMilp;
  private @Nullable ColumnMaster master;

  /** The consumers get the cuts that refute candidates, and what diving finds. */
  Trial(Context context, Consumer<Cut> cuts, Consumer<List<ColumnMaster.Column>> packings) {
    this.context = context;
    this.cuts = cuts;
    this.packings = packings;
    instance = context.instance();
    effort = context.effort();
  }

  /** Gives the candidate one more turn, and returns whether it is refuted. */
  boolean refutes(Candidate candidate) {
    int round = candidate.rounds++;
    // Turns stay short enough to share a thread, but some are long enough for any one step.
    long turn =
        FIRST_TURN
            << Math.min(round, LONGEST_TURN_ROUND + Integer.numberOfTrailingZeros(round + 1) / 2);
    if (round == 1 && refutesByWindows(candidate)
        || round == latencyRound() && refutesByLatency(candidate)
        || round >= FIRST_LAYOUT_ROUND && round % 2 == 0 && refutesByLayouts(candidate, turn)) {
      return true;
    }
    Feasibility feasibility = effort.within(turn, candidate::place);
    if (feasibility != Feasibility.UNDECIDED) {
      return feasibility == Feasibility.INFEASIBLE;
    }
    return round > 1 && effort.within(2 * turn, () -> refutesByColumns(candidate));
  }

  /** The LP is dear, so the search gets its chance first where that is small. */
  private int latencyRound() {
    return !instance.hasChains() ? -1 : instance.tasks < 20 ? 4 : 1;
  }

  private boolean refutesByWindows(Candidate candidate) {
    if (!WindowSplit.suits(context, candidate.counts)) {
      return false;
    }
    WindowSplit split = windowSplit;
    if (split == null) {
      split = new WindowSplit(context);
      windowSplit = split;
    }
    if (split.refutes(candidate.counts)) {
      return true;
    }
    // With chains, the prices of the latency relaxation tell more.
    if (!instance.hasChains() && split.splitsLayoutsOf(candidate.counts)) {
      candidate.splitBy(split);
    }
    return false;
  }

  private boolean refutesByLatency(Candidate candidate) {
    LatencyLp lp = latencyLp;
    if (lp == null) {
      lp = context.latencyLp();
      latencyLp = lp;
    }

    Optional<Prices> prices = lp.solve(candidate.counts);
    if (prices.isEmpty()) {
      return false;
    }
    Cut cut = prices.get().cut(instance.tasks, instance.chainBudgets);

    cuts.accept(cut);
    candidate.reprice(prices.get());
    return cut.refutes(candidate.counts);
  }

  private boolean refutesByLayouts(Candidate candidate, long turn) {
    if (candidate.layoutRelaxation == Feasibility.UNDECIDED && LayoutMilp.suits(instance)) {
      LayoutMilp milp = layoutMilp;
      if (milp == null) {
        milp = new LayoutMilp(context);
        layoutMilp = milp;
      }
      candidate.layoutRelaxation =
          milp.solve(candidate.counts, candidate.prices, 4 * turn / WorkBudget.MILLISECOND);
    }
    return candidate.layoutRelaxation == Feasibility.INFEASIBLE;
  }

  private boolean refutesByColumns(Candidate candidate) {
    ColumnMaster columns = master;
    if (columns == null) {
      columns = context.columnMaster(context.binsOfTypes(), context.allTasks());
      master = columns;
    }
    int[] cores = instance.coresOf(candidate.counts);
    if (candidate.relaxation == Feasibility.UNDECIDED) {
      candidate.relaxation = columns.solve(cores, candidate.taskPrices);
    }
    if (candidate.relaxation == Feasibility.INFEASIBLE) {
      cuts.accept(columns.refutation());
      return true;
    }
    if (candidate.relaxation == Feasibility.FEASIBLE
        && context.search().options().heuristic()
        && Dive.suits(instance.tasks, cores)) {
      new Dive(columns, cores, candidate.taskPrices, effort, effort.spent())
          .run()
          .ifPresent(packings);
    }
    return false;
  }

  @Override
  public void close() {
    try (WindowSplit split = windowSplit;
        LatencyLp lp = latencyLp;
        LayoutMilp milp = layoutMilp;
        ColumnMaster columns = master) {
      layoutMilp = null;
      windowSplit = null;
      latencyLp = null;
      master = null;
    }
  }
}
