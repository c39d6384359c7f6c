package org.allot.optimizer.auto;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.LongFunction;
import org.allot.optimizer.Options;
import org.allot.optimizer.SearchListener;
import org.allot.optimizer.Status;
import org.allot.optimizer.auto.branching.Refuter;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.optimizer.auto.instance.Resources;
import org.allot.optimizer.auto.instance.WorkBudget;
import org.allot.optimizer.auto.master.Context;
import org.allot.optimizer.auto.master.HardwareFindings;
import org.allot.optimizer.run.Optimizer;
import org.allot.optimizer.search.Search;
import org.allot.testing.RandomProblems;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.problem.Place;
import org.allot.timing.problem.Problem;
import org.junit.jupiter.api.Test;

/**
 * Small problems are decided before the searches for a stalled run start, so each of those is put
 * here to such problems alone, and compared with the run that exhaustive search vouches for.
 */
class StalledSearchTest {
  private static final int SEEDS = 500;

  private static final List<LongFunction<Problem>> FAMILIES =
      List.of(
          RandomProblems::tiny,
          RandomProblems::rules,
          RandomProblems::cores,
          RandomProblems::all,
          RandomProblems::relaxed);

  private static final Options BARE =
      Options.defaults().withThreads(1).withPhases(false, false, false);

  @Test
  void openHardwareHasAnAllocationExactlyIfTheProblemHas() {
    int refuted = 0;
    int found = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem problem = FAMILIES.get(seed % FAMILIES.size()).apply(seed);
      Context context = context(problem, seed % 2 == 0);
      if (context.instance().isContradictory()) {
        continue;
      }
      Refuter refuter = new Refuter(context);
      while (refuter.share() > 0) {
        refuter.step();
      }
      Status status = context.search().finish().status();
      boolean hasCounts = problem.subsystems().stream().anyMatch(own -> !own.counts().isEmpty());
      if (status != Status.UNKNOWN || !hasCounts) {
        assertEquals(
            Optimizer.optimize(problem, BARE).status() == Status.INFEASIBLE
                ? Status.INFEASIBLE
                : Status.FEASIBLE,
            status == Status.OPTIMAL ? Status.FEASIBLE : status,
            problem::toString);
      }
      refuted += status == Status.INFEASIBLE ? 1 : 0;
      found += status == Status.FEASIBLE ? 1 : 0;
    }
    assertTrue(refuted > 20 && found > 100, refuted + " refuted, " + found + " found");
  }

  @Test
  void theBoundsOfThePartsNeverExceedTheOptimum() {
    int attained = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem problem = pinned(FAMILIES.get(seed % FAMILIES.size()).apply(seed), new Random(seed));
      Context context = context(problem, true);
      if (context.instance().isContradictory()) {
        continue;
      }
      try (Parts parts = new Parts(context, allocation -> {})) {
        while (parts.share() > 0 && !context.search().shouldStop()) {
          parts.step();
        }
      }
      long optimum =
          Optimizer.optimize(problem, BARE).best().map(Analysis::cost).orElse(Search.INFINITE);
      assertTrue(context.search().lowerBound() <= optimum, problem::toString);
      attained += context.search().lowerBound() == optimum ? 1 : 0;
    }
    assertTrue(attained > 50, attained + " attained");
  }

  private static Problem pinned(Problem problem, Random random) {
    int subsystems = problem.subsystems().size();
    return problem.withTasks(
        problem.tasks().stream()
            .map(
                task ->
                    task.on().isPresent() || !task.notOn().isEmpty() || random.nextInt(3) == 0
                        ? task
                        : task.withPlaces(
                            Optional.of(Place.of(random.nextInt(subsystems))), List.of()))
            .toList());
  }

  static Context context(Problem problem, boolean derive) {
    Search search =
        new Search(problem, Options.defaults(), List.of(), SearchListener.NONE, () -> false);
    Instance instance = new Instance(problem, derive);
    return new Context(
        search,
        instance,
        new Resources(instance),
        new HardwareFindings(),
        new WorkBudget(() -> false));
  }
}
