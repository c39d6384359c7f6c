package org.allot.optimizer.auto.branching;

import java.util.Optional;
import org.allot.optimizer.auto.instance.Feasibility;
import org.allot.optimizer.auto.instance.WorkBudget;
import org.allot.optimizer.auto.master.Context;
import org.allot.optimizer.auto.master.Prices;
import org.allot.optimizer.search.Search;

/**
 * Asks whether there is any allocation at all, on {@link OpenHardware}. A conflict that no purchase
 * mends is found here once, where the hardware tree would find it for each candidate.
 */
public final class Refuter {
  /** After so many turns, a conflict among a few rules would mostly have been found. */
  private static final double PATIENCE = 20;

  private final Context context;
  private long turns;
  private Optional<PlacementSearch> search = Optional.empty();
  private boolean isDone;

  public Refuter(Context context) {
    this.context = context;
  }

  /** The work that this deserves, beside 1 for the hardware tree. */
  public double share() {
    return isDone || context.search().best().isPresent() ? 0 : 1 / Math.sqrt(1 + turns / PATIENCE);
  }

  public void step() {
    turns++;
    if (search.isEmpty()) {
      search = OpenHardware.of(context.instance()).map(this::open);
    }
    Feasibility answer =
        search
            .map(own -> context.effort().within(WorkBudget.MILLISECOND, own::run))
            .orElse(Feasibility.FEASIBLE);
    isDone = answer != Feasibility.UNDECIDED;
    if (answer == Feasibility.INFEASIBLE) {
      context.search().raiseLowerBound(Search.INFINITE);
    }
  }

  private PlacementSearch open(OpenHardware hardware) {
    return new PlacementSearch(
        context,
        new Experience(context),
        LayoutCase.whole(context, hardware.layout, Prices.none(context.instance())),
        true,
        Optional.of(hardware));
  }
}
