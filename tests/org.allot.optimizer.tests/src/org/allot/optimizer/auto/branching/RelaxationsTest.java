package org.allot.optimizer.auto.branching;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import org.allot.optimizer.Options;
import org.allot.optimizer.SearchListener;
import org.allot.optimizer.auto.instance.Feasibility;
import org.allot.optimizer.auto.instance.Indices;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.optimizer.auto.instance.Resources;
import org.allot.optimizer.auto.instance.WorkBudget;
import org.allot.optimizer.auto.master.ColumnMaster;
import org.allot.optimizer.auto.master.Context;
import org.allot.optimizer.auto.master.FluidLp;
import org.allot.optimizer.auto.master.HardwareFindings;
import org.allot.optimizer.auto.master.HardwareRange;
import org.allot.optimizer.auto.master.LatencyLp;
import org.allot.optimizer.auto.master.LayoutMilp;
import org.allot.optimizer.auto.master.Prices;
import org.allot.optimizer.run.Optimizer;
import org.allot.optimizer.search.Search;
import org.allot.testing.RandomProblems;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Problem;
import org.junit.jupiter.api.Test;

/**
 * Small problems are decided before the dearer relaxations run, so each is put here to all hardware
 * of such problems: it refutes some, and none that has an allocation.
 */
class RelaxationsTest {
  private static final int SEEDS = 280;

  private static final List<LongFunction<Problem>> FAMILIES =
      List.of(
          RandomProblems::tiny,
          RandomProblems::awkward,
          RandomProblems::rules,
          RandomProblems::cores,
          RandomProblems::buses,
          RandomProblems::all,
          RandomProblems::relaxed);

  private static Problem problem(int seed) {
    return FAMILIES.get(seed % FAMILIES.size()).apply(seed);
  }

  @Test
  void fluid() {
    assertSound(
        (context, counts) -> {
          try (FluidLp lp = context.fluidLp(context.binsOfTypes(), context.allTasks())) {
            return lp.roomiest(HardwareRange.of(counts), Double.POSITIVE_INFINITY)
                .orElseThrow()
                .cut()
                .refutes(counts);
          }
        });
  }

  @Test
  void busyWindows() {
    assertSound(
        (context, counts) -> {
          try (WindowSplit split = new WindowSplit(context)) {
            return WindowSplit.suits(context, counts) && split.refutes(counts);
          }
        },
        context -> context.resources().windows.length > 0);
  }

  @Test
  void theCasesOfALayoutMissNoPlacement() {
    assertSound(
        (context, counts) -> {
          if (!WindowSplit.suits(context, counts)) {
            return false;
          }
          try (WindowSplit split = new WindowSplit(context)) {
            Candidate candidate =
                new Candidate(
                    context, new Experience(context), counts, Prices.none(context.instance()));
            candidate.splitBy(split);
            return candidate.place() == Feasibility.INFEASIBLE;
          }
        },
        context -> context.resources().windows.length > 0);
  }

  @Test
  void latency() {
    assertSound(
        (context, counts) -> {
          long[] budgets = context.instance().chainBudgets;
          try (LatencyLp lp = context.latencyLp()) {
            return lp.solve(counts)
                .filter(prices -> prices.cut(context.instance().tasks, budgets).refutes(counts))
                .isPresent();
          }
        },
        context -> context.instance().chainBudgets.length > 0);
  }

  /** On the way to a valid allocation, no relaxation may refute a node or ban its next step. */
  @Test
  void boundsAtTheNodesOfAPlacement() {
    int feasible = 0;
    for (int seed = 0; seed < 4 * SEEDS; seed++) {
      Problem problem = problem(seed);
      Optional<Analysis> best =
          Optimizer.optimize(problem, Options.defaults().withThreads(1)).best();
      if (best.isPresent()) {
        assertNoNodeRefuted(new Instance(problem, true), best.get().allocation().ecus());
        feasible++;
      }
    }
    assertTrue(feasible > 20, feasible + " feasible");
  }

  private static void assertNoNodeRefuted(Instance instance, List<Ecu> ecus) {
    Layouts.Layout layout = new Layouts.Layout(new int[ecus.size()], new int[ecus.size()]);
    Arrays.setAll(layout.types(), ecu -> ecus.get(ecu).type());
    Arrays.setAll(
        layout.sites(),
        ecu ->
            Indices.where(
                instance.sites.count(),
                site ->
                    instance.sites.get(site).subsystem() == ecus.get(ecu).subsystem()
                        && instance.sites.get(site).existingEcu() == ecus.get(ecu).existingEcu())[
                0]);
    Context context = context(instance);
    PartialPlacement placement =
        new PartialPlacement(
            instance,
            context.resources(),
            LayoutCase.whole(context, layout, Prices.none(instance)));
    for (int core = 0, number = 0; core < placement.cores; core++) {
      int ecu = placement.ecuOfCore[core];
      number = core > 0 && placement.ecuOfCore[core - 1] == ecu ? number + 1 : 0;
      for (int task : ecus.get(ecu).core(number)) {
        Bounding.Node node =
            new Bounding.Node(
                new PriceFilter(Prices.none(instance).select(layout.types(), placement.ecuOfCore)));
        String where = "task " + task + " of " + instance.problem;
        assertTrue(placement.settleHomes(), where);
        assertFalse(new Bounding(context).refutes(placement, node, Long.MAX_VALUE), where);
        assertTrue(node.filter.apply(placement) && placement.allows(task, core), where);
        assertTrue(placement.tryPlace(task, core), where);
      }
    }
  }

  @Test
  void bothBranchingRulesDecideEveryLayoutAlike() {
    int[] answers = new int[Feasibility.values().length];
    for (int seed = 0; seed < 2 * SEEDS; seed++) {
      Instance instance = new Instance(problem(seed), seed % 2 == 0);
      Experience experience = new Experience(context(instance));
      int[] counts =
          new Random(seed)
              .ints(3, 0, instance.types)
              .collect(() -> new int[instance.types], (sum, type) -> sum[type]++, (a, b) -> {});
      Layouts layouts =
          new Layouts(instance, experience.symmetry, counts, new WorkBudget(() -> false));
      for (var layout = layouts.next();
          layout.isPresent() && !instance.isContradictory();
          layout = layouts.next()) {
        List<Feasibility> both = new ArrayList<>();
        for (boolean culprits : List.of(false, true)) {
          both.add(
              new PlacementSearch(
                      context(instance),
                      experience,
                      LayoutCase.whole(context(instance), layout.get(), Prices.none(instance)),
                      culprits,
                      Optional.empty())
                  .run());
        }
        assertEquals(both.get(0), both.get(1), instance.problem::toString);
        answers[both.get(0).ordinal()]++;
      }
    }
    assertTrue(answers[0] > 50 && answers[1] > 50, Arrays.toString(answers));
  }

  @Test
  void layouts() {
    assertSound(
        (context, counts) -> {
          Instance instance = context.instance();
          Prices prices = Prices.none(instance);
          if (instance.chainBudgets.length > 0) {
            try (LatencyLp lp = context.latencyLp()) {
              prices = lp.solve(counts).orElse(prices);
            }
          }
          try (LayoutMilp milp = new LayoutMilp(context)) {
            return milp.solve(counts, prices, 1000) == Feasibility.INFEASIBLE;
          }
        },
        context -> LayoutMilp.suits(context.instance()));
  }

  @Test
  void columns() {
    assertSound(
        (context, counts) -> {
          double[] guess = new double[context.instance().tasks];
          Arrays.fill(guess, 1);
          try (ColumnMaster master =
              context.columnMaster(context.binsOfTypes(), context.allTasks())) {
            return master.solve(context.instance().coresOf(counts), guess) == Feasibility.INFEASIBLE
                && master.refutation().refutes(counts);
          }
        });
  }

  private static void assertSound(BiPredicate<Context, int[]> refutes) {
    assertSound(refutes, context -> true);
  }

  private static void assertSound(BiPredicate<Context, int[]> refutes, Predicate<Context> applies) {
    int refuted = 0;
    int spared = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem problem = problem(seed);
      Instance instance = new Instance(problem, true);
      if (instance.isContradictory() || !applies.test(context(instance))) {
        continue;
      }
      for (int code = 1; code < Math.pow(3, instance.types); code++) {
        int digits = code;
        int[] counts = new int[instance.types];
        Arrays.setAll(counts, type -> digits / (int) Math.pow(3, type) % 3);
        if (Indices.sum(counts) <= 3 && refutes.test(context(instance), counts)) {
          assertEquals(Feasibility.INFEASIBLE, place(instance, counts), problem::toString);
          refuted++;
        } else {
          spared++;
        }
      }
    }
    assertTrue(refuted > 10 && spared > 10, refuted + " refuted, " + spared + " spared");
  }

  private static Feasibility place(Instance instance, int[] counts) {
    Context context = context(instance);
    return new Candidate(context, new Experience(context), counts, Prices.none(instance)).place();
  }

  private static Context context(Instance instance) {
    Search search =
        new Search(
            instance.problem, Options.defaults(), List.of(), SearchListener.NONE, () -> false);
    return new Context(
        search,
        instance,
        new Resources(instance),
        new HardwareFindings(),
        new WorkBudget(() -> false));
  }
}
