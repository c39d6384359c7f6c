package org.allot.optimizer.auto.branching;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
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
  private Optional<WindowSplit> split = Optional.empty();
  private Optional<Layouts.Layout> layout = Optional.empty();

  /** Those of the current layout that are not refuted. */
  private final Queue<LayoutRace> cases = new ArrayDeque<>();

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
    reopen();
  }

  /** Searches each layout case by case from now on. */
  void splitBy(WindowSplit windows) {
    split = Optional.of(windows);
    reopen();
  }

  private void reopen() {
    cases.clear();
    layout.ifPresent(
        current ->
            split
                .map(windows -> windows.cases(current))
                .orElseGet(() -> List.of(LayoutCase.whole(context, current, prices)))
                .forEach(own -> cases.add(new LayoutRace(context, experience, own))));
  }

  /** Goes on with the search through all layouts and placements. */
  Feasibility place() {
    if ((long) context.instance().tasks * Indices.sum(context.instance().coresOf(counts))
        > PartialPlacement.MOST_PAIRS) {
      return Feasibility.UNDECIDED;
    }
    while (true) {
      while (!cases.isEmpty()) {
        Feasibility answer = cases.element().run();
        if (answer != Feasibility.INFEASIBLE) {
          return answer;
        }
        cases.remove();
      }
      layout = layouts.next();
      if (layout.isEmpty()) {
        return layouts.isDone() ? Feasibility.INFEASIBLE : Feasibility.UNDECIDED;
      }
      reopen();
    }
  }
}
