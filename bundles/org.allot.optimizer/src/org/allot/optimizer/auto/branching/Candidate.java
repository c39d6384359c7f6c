package org.allot.optimizer.auto.branching;

import java.util.ArrayDeque;
import java.util.ArrayList;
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

  private Layouts layouts;
  private Optional<WindowSplit> split = Optional.empty();
  private Optional<Layouts.Layout> layout = Optional.empty();

  /** Those of the current layout that are not refuted. */
  private final Queue<LayoutRace> cases = new ArrayDeque<>();

  /** The cases that were left to other threads. */
  private final List<List<Integer>> awaited = new ArrayList<>();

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

  /** Starts anew, and searches each layout case by case. */
  void splitBy(WindowSplit windows) {
    split = Optional.of(windows);
    // Whoever has claimed a whole layout drops it at this point too.
    layouts = new Layouts(context.instance(), experience.symmetry, counts, context.effort());
    layout = Optional.empty();
    awaited.clear();
    cases.clear();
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

  /** Whether nothing is left but cases that other threads have yet to refute. */
  boolean isWaiting() {
    awaited.removeIf(context.findings().claims::isRefuted);
    return layouts.isDone() && cases.isEmpty() && !awaited.isEmpty();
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
        if (cases.element().isForeign()) {
          awaited.add(cases.element().key());
        } else if (answer != Feasibility.INFEASIBLE) {
          return answer;
        }
        cases.remove();
      }
      layout = layouts.next();
      if (layout.isEmpty()) {
        return layouts.isDone() && !isWaiting() ? Feasibility.INFEASIBLE : Feasibility.UNDECIDED;
      }
      reopen();
    }
  }
}
