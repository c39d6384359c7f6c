package org.allot.optimizer.auto;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.allot.optimizer.Options;
import org.allot.optimizer.Result;
import org.allot.optimizer.SearchEvent;
import org.allot.optimizer.SearchListener;
import org.allot.optimizer.Status;
import org.allot.optimizer.run.Optimizer;
import org.allot.scip.Scip;
import org.allot.testing.ExhaustiveSearch;
import org.allot.testing.ProblemBuilder;
import org.allot.testing.RandomProblems;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Place;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Subsystem;
import org.allot.timing.problem.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The method auto against exhaustive search, and its options. */
class AutoTest {
  private static final Options DEFAULTS = Options.defaults();
  private static final Options BARE = DEFAULTS.withPhases(false, false, false);

  @Test
  void agreesWithExhaustiveSearch() {
    assertAgreement(RandomProblems::tiny, 400);
  }

  @Test
  void agreesWithExhaustiveSearchOnAwkwardNumbers() {
    assertAgreement(RandomProblems::awkward, 200);
  }

  @Test
  void agreesWithExhaustiveSearchOnEcuRules() {
    assertAgreement(RandomProblems::rules, 200);
  }

  @Test
  void agreesWithExhaustiveSearchOnCores() {
    assertAgreement(RandomProblems::cores, 200);
  }

  @Test
  void agreesWithExhaustiveSearchOnBuses() {
    assertAgreement(RandomProblems::buses, 200);
  }

  @Test
  void agreesWithExhaustiveSearchOnEverything() {
    assertAgreement(RandomProblems::all, 200);
  }

  @Test
  void agreesWithExhaustiveSearchOnRelaxations() {
    assertAgreement(RandomProblems::relaxed, 200);
  }

  @Test
  void agreesWithExhaustiveSearchOnTasksThatAreNearlyAlike() {
    assertAgreement(AutoTest::alike, 300);
  }

  /** Few different values, so that tasks and the sites that they are pinned to often repeat. */
  private static Problem alike(long seed) {
    Random random = new Random(seed);
    ProblemBuilder builder = new ProblemBuilder();
    builder.type(3, 4);
    builder.type(5, 5);
    for (int s = 0; s < 3; s++) {
      builder.subsystem(1);
    }
    for (int task = 0; task < 6; task++) {
      long period = task < 3 || random.nextBoolean() ? 12 : 10;
      builder.add(
          Task.plain(
              "T" + task,
              period,
              period,
              List.of(random.nextLong(5, 7), task < 3 ? 4 : random.nextLong(3, 9)),
              Collections.nCopies(2, task < 3 ? 1 : random.nextLong(1, 5)),
              task < 3 && random.nextInt(4) > 0 ? Optional.of(Place.of(task)) : Optional.empty(),
              List.of()));
    }
    if (random.nextInt(3) == 0) {
      builder.apart(List.of(random.nextInt(3), 3));
    }
    return builder.build();
  }

  private static void assertAgreement(LongFunction<Problem> family, int count) {
    int feasible = 0;
    for (int seed = 0; seed < count; seed++) {
      Problem problem = family.apply(seed);
      OptionalLong optimum = ExhaustiveSearch.optimum(problem);
      feasible += optimum.isPresent() ? 1 : 0;
      for (Options options :
          List.of(DEFAULTS.withThreads(1 + seed % 2), BARE, BARE.withPhases(true, false, false))) {
        Result result = Optimizer.optimize(problem, options);
        assertEquals(
            optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE,
            result.status(),
            problem::toString);
        assertEquals(
            optimum.orElse(-1), result.best().map(Analysis::cost).orElse(-1L), problem::toString);
      }
    }
    assertTrue(feasible > count / 5 && feasible < count, feasible + " feasible");
  }

  /** Tasks cut from ECUs that are exactly full, so that the optimum is known. */
  private static Problem planted(int ecus, int tasksPerEcu, long seed) {
    Random random = new Random(seed);
    ProblemBuilder builder = new ProblemBuilder();
    builder.type(10);
    builder.subsystem(2 * ecus);
    for (int ecu = 0; ecu < ecus; ecu++) {
      int left = 100;
      for (int tasks = tasksPerEcu; tasks > 0; tasks--) {
        int share = tasks == 1 ? left : left / tasks + random.nextInt(-4, 5);
        long period = 100L << random.nextInt(3);
        builder.task(share * period / 100, period, period);
        left -= share;
      }
    }
    return builder.build();
  }

  @ParameterizedTest
  @CsvSource({"6, 3", "20, 3", "12, 8"})
  void findsAndProvesPerfectPackings(int ecus, int tasksPerEcu) {
    Result result = Optimizer.optimize(planted(ecus, tasksPerEcu, 1), DEFAULTS);
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(10L * ecus, result.lowerBound());
  }

  @Test
  void oneThreadAndOneSeedGiveOneAllocation() {
    Supplier<Allocation> run =
        () ->
            Optimizer.optimize(planted(12, 4, 2), DEFAULTS.withThreads(1))
                .best()
                .orElseThrow()
                .allocation();
    assertEquals(run.get(), run.get());
  }

  @Test
  void aModelWithoutTasksCostsWhatMustBeInstalled() {
    ProblemBuilder builder = new ProblemBuilder();
    assertEquals(Status.OPTIMAL, Optimizer.optimize(builder.build(), DEFAULTS).status());
    builder.add(
        new Subsystem("S", 3, List.of(), List.of(new Subsystem.TypeCount(builder.type(4), 2, 3))));
    assertEquals(8, Optimizer.optimize(builder.build(), DEFAULTS).best().orElseThrow().cost());
  }

  @Test
  void boundOnlyGivesABoundAndNoAllocation() {
    Result result = Optimizer.optimize(planted(12, 4, 3), DEFAULTS.withBoundOnly(true));
    assertEquals(Status.UNKNOWN, result.status());
    assertEquals(120, result.lowerBound());
  }

  @Test
  void aValidStartIsKeptWhenNothingIsCheaper() {
    Problem problem = planted(6, 3, 4);
    Allocation start = Optimizer.optimize(problem, BARE).best().orElseThrow().allocation();
    Result result =
        Optimizer.optimize(problem, DEFAULTS, List.of(start), SearchListener.NONE, () -> false);
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(start, result.best().orElseThrow().allocation());
  }

  @Test
  void theBoundNeverFallsAndTheCostNeverRises() {
    List<SearchEvent> events = new ArrayList<>();
    Optimizer.optimize(planted(20, 3, 5), DEFAULTS, List.of(), events::add, () -> false);
    for (int i = 1; i < events.size(); i++) {
      assertTrue(events.get(i).lowerBound() >= events.get(i - 1).lowerBound());
      assertTrue(
          events.get(i).cost().orElse(Long.MAX_VALUE)
              <= events.get(i - 1).cost().orElse(Long.MAX_VALUE));
    }
    assertEquals(SearchEvent.Kind.END, events.get(events.size() - 1).kind());
    assertEquals(0, events.get(events.size() - 1).gap());
  }

  @Test
  void cancellingAtAnyMomentClaimsNothingUntrueAndFreesEveryHandle() {
    int handles = Scip.openHandles();
    int unfinished = 0;
    for (int polls = 0; polls < 500; polls++) {
      AtomicInteger left = new AtomicInteger(polls / 8);
      Result result =
          Optimizer.optimize(
              planted(8, 3, polls),
              polls % 2 == 0 ? DEFAULTS : BARE,
              List.of(),
              SearchListener.NONE,
              () -> left.decrementAndGet() < 0);
      assertNotEquals(Status.INFEASIBLE, result.status());
      assertTrue(result.lowerBound() <= 80);
      unfinished += result.status() == Status.OPTIMAL ? 0 : 1;
    }
    assertTrue(unfinished > 10);
    assertTrue(Scip.openHandles() <= handles);
  }
}
