package org.allot.optimizer.auto.branching;

import java.util.Optional;
import org.allot.optimizer.auto.instance.Feasibility;
import org.allot.optimizer.auto.instance.Indices;
import org.allot.optimizer.auto.master.Context;
import org.allot.optimizer.auto.master.Prices;

/**
 * A number of ECUs per type that the fluid relaxation cannot refute, and the state of its trial.
 */
final class Candidate {

  final int[] counts;
  final double[] taskPrices;

  /** What the column master says; worth asking again while undecided. */
  Feasibility relaxation = Feasibility.UNDECIDED;

  /** The same of the layout MILP. */
  Feasibility layoutRelaxation = Feasibility.UNDECIDED;

  /** By type. */
  Prices prices;

  int rounds;

  private final Context context;
  private final Experience experience;

  private final Layouts layouts;
  private Optional<LayoutRace> current = Optional.empty();

  Candidate(Context context, Experience experience, int[] counts, Prices prices) {
    this.context = context;
    this.experience = experience;
    this.counts = counts;
    this.prices = prices;
    taskPrices = prices.ofTasks(context.instance().tasks);
    layouts = new Layouts(context.instance(), experience.symmetry, counts, context.effort());
  }

  /** Starts the current layout anew with better prices. */
  void reprice(Prices better) {
    prices = better;
    current = current.map(search -> open(search.layout));
  }

  private LayoutRace open(Layouts.Layout layout) {
    return new LayoutRace(context, experience, layout, prices);
  }

  /** Goes on with the search through all layouts and placements. */
  Feasibility place() {
    if ((long) context.instance().tasks * Indices.sum(context.instance().coresOf(counts))
        > PartialPlacement.MOST_PAIRS) {
      return Feasibility.UNDECIDED;
    }
    while (true) {
      if (current.isEmpty()) {
        current = layouts.next().map(this::open);
      }
      if (current.isEmpty()) {
        return layouts.isDone() ? Feasibility.INFEASIBLE : Feasibility.UNDECIDED;
      }
      Feasibility feasibility = current.get().run();
      if (feasibility != Feasibility.INFEASIBLE) {
        return feasibility;
      }
      current = Optional.empty();
    }
  }
}
