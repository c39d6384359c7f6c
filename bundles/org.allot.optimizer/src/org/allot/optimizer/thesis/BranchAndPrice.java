package org.allot.optimizer.thesis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.allot.optimizer.Options;
import org.allot.optimizer.Phase;
import org.allot.optimizer.search.Search;
import org.allot.optimizer.search.Strategy;
import org.allot.optimizer.thesis.branching.ExactPhase;
import org.allot.optimizer.thesis.branching.TreeNode;
import org.allot.optimizer.thesis.formulation.Formulation;
import org.allot.optimizer.thesis.formulation.WorkloadFormulation;
import org.allot.optimizer.thesis.heuristics.HeuristicPhase;
import org.allot.optimizer.thesis.master.ColumnGeneration;
import org.allot.optimizer.thesis.master.Master;
import org.allot.optimizer.thesis.pattern.Pattern;
import org.allot.optimizer.thesis.pattern.Restrictions;
import org.allot.optimizer.thesis.pricing.Pricing;
import org.allot.timing.problem.Allocation;

/**
 * The hybrid of 6.4.3: start solutions, a presolve bound by workload analysis, the heuristic phase
 * and the exact phase. The methods differ only in the formulation of the last two.
 */
public final class BranchAndPrice implements Strategy {
  /** Presolving is to be quick, so it gives up on a hard pricing problem and on a long tail. */
  private static final ColumnGeneration.Patience PRESOLVE =
      new ColumnGeneration.Patience(2_000, 20, 0);

  private final Formulation formulation;

  public BranchAndPrice(Formulation formulation) {
    this.formulation = formulation;
  }

  @Override
  public void run(Search search) {
    Groundwork.lay(search).ifPresent(groundwork -> run(search, groundwork));
  }

  private void run(Search search, Groundwork groundwork) {
    Options options = search.options();
    Restrictions root = groundwork.root();
    // An incomplete formulation is asked for what it finds itself, not for what exact tests find.
    boolean hybrid = formulation.isComplete();
    List<Allocation> starts = new ArrayList<>(search.starts());
    if (options.start() && hybrid && !options.boundOnly()) {
      starts.addAll(groundwork.twoTier(search, false));
    }
    List<Pattern> patterns = new ArrayList<>();
    for (int i = 0; i < starts.size() && !search.shouldStop(); i++) {
      patterns.addAll(StartPatterns.of(root.decomposition(), starts.get(i)));
    }
    try (Pricing pricing = new Pricing(search)) {
      Stages stages = new Stages(search, root, pricing, patterns);
      if (options.presolve() && hybrid) {
        stages.run(
            Phase.PRESOLVE,
            new WorkloadFormulation(),
            generation -> bound(search, generation, PRESOLVE));
      }
      if (options.boundOnly()) {
        stages.run(
            Phase.EXACT,
            hybrid ? formulation : new WorkloadFormulation(),
            generation -> bound(search, generation, ColumnGeneration.Patience.ENDLESS));
        return;
      }
      if (options.heuristic()) {
        stages.run(
            Phase.HEURISTIC, formulation, generation -> HeuristicPhase.run(search, generation));
      }
      stages.run(Phase.EXACT, formulation, generation -> new ExactPhase(search, generation).run());
    }
  }

  /** Solves the root alone (6.4.1). */
  private static void bound(
      Search search, ColumnGeneration generation, ColumnGeneration.Patience patience) {
    TreeNode root = TreeNode.root(search, generation.master());
    search.countNode();
    root.restrictions(search, generation.master().decomposition())
        .ifPresentOrElse(
            node ->
                generation.solve(node, root.bound(), root.center(), patience, generation::report),
            () -> generation.report(Search.INFINITE));
  }

  /** Runs each phase on a master of its own, which starts with all patterns found so far. */
  private record Stages(Search search, Restrictions root, Pricing pricing, List<Pattern> patterns) {
    void run(Phase phase, Formulation rows, Consumer<ColumnGeneration> work) {
      if (search.shouldStop()) {
        return;
      }
      search.enter(phase);
      try (Master master = new Master(root, rows.hasResponseTimes(), search::shouldStop)) {
        patterns.forEach(master::add);
        work.accept(new ColumnGeneration(search, master, pricing, rows));
        patterns.clear();
        patterns.addAll(master.patterns());
      }
    }
  }
}
