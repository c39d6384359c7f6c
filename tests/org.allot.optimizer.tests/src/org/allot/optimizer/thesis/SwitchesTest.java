package org.allot.optimizer.thesis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.allot.optimizer.Method;
import org.allot.optimizer.Options;
import org.allot.optimizer.Phase;
import org.allot.optimizer.Result;
import org.allot.optimizer.SearchEvent;
import org.allot.optimizer.SearchListener;
import org.allot.optimizer.Status;
import org.allot.optimizer.run.Optimizer;
import org.allot.optimizer.search.Search;
import org.allot.optimizer.thesis.pattern.Decomposition;
import org.allot.optimizer.thesis.pattern.Pattern;
import org.allot.scip.Scip;
import org.allot.testing.ProblemBuilder;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The options, the events and the cancellation of the thesis's methods. */
class SwitchesTest {
  private static final Options ALL_PHASES = Options.defaults().withMethod(Method.COLGEN_N);
  private static final Options BARE = ALL_PHASES.withPhases(false, false, false);

  private final List<SearchEvent> events = new ArrayList<>();

  /** Seven tasks of which an ECU holds two: their load says 3 ECUs, the root LP says 4. */
  private static Problem pairs() {
    ProblemBuilder builder = new ProblemBuilder();
    builder.type(10);
    IntStream.range(0, 3).forEach(subsystem -> builder.subsystem(2));
    IntStream.range(0, 7).forEach(task -> builder.task(35 + task, 100, 100));
    return builder.build();
  }

  private Result run(Options options) {
    events.clear();
    return Optimizer.optimize(pairs(), options, List.of(), events::add, () -> false);
  }

  private List<Phase> phases() {
    return events.stream()
        .filter(event -> event.kind() == SearchEvent.Kind.PHASE)
        .map(SearchEvent::phase)
        .toList();
  }

  @Test
  void eachPhaseRunsOnlyIfItIsOn() {
    assertEquals(Status.OPTIMAL, run(BARE).status());
    assertEquals(List.of(Phase.EXACT), phases());
    run(ALL_PHASES);
    assertEquals(List.of(Phase.START, Phase.PRESOLVE), phases());
    run(BARE.withPhases(false, true, false));
    assertEquals(Phase.HEURISTIC, phases().get(0));
    assertFalse(phases().contains(Phase.START));
  }

  @Test
  void theBoundRisesAndNodesAreCounted() {
    run(BARE);
    assertEquals(
        List.of(30L, 40L),
        events.stream()
            .filter(event -> event.kind() == SearchEvent.Kind.BOUND)
            .map(SearchEvent::lowerBound)
            .toList());
    assertTrue(events.get(events.size() - 1).nodes() > 0);
  }

  @ParameterizedTest
  @MethodSource("org.allot.optimizer.thesis.ExactnessTest#methods")
  void boundOnlyGivesTheRootBound(Method method) {
    assertEquals(40, run(ALL_PHASES.withMethod(method).withBoundOnly(true)).lowerBound());
    assertFalse(phases().contains(Phase.HEURISTIC));
  }

  @Test
  void aGapEndsTheSearchBeforeTheProof() {
    Result result = run(ALL_PHASES.withGap(0.25));
    assertEquals(Status.FEASIBLE, result.status());
    assertEquals(30, result.lowerBound());
  }

  @Test
  void oneThreadAndOneSeedGiveOneAllocation() {
    for (Options options : List.of(ALL_PHASES.withThreads(1), BARE.withThreads(1))) {
      assertEquals(
          run(options).best().orElseThrow().allocation(),
          run(options).best().orElseThrow().allocation());
    }
  }

  @Test
  void theResultSaysWhenAMethodUsedOtherRows() {
    assertEquals(List.of(), run(BARE).notes());
    ProblemBuilder builder = new ProblemBuilder();
    builder.type(1);
    builder.subsystem(2);
    builder.task(1, 3, 3);
    builder.task(1000, 1_000_000_000, 1_000_000_000);
    Result result = Optimizer.optimize(builder.build(), BARE);
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(
        List.of(
            "Some pricing MILPs used the workload rows of colgen-l, because those of colgen-n would be too many"),
        result.notes());
  }

  @Test
  void oneColumnARoundStillProves() {
    Options options =
        new Options(Method.COLGEN_E, Duration.ofMinutes(1), 0, false, false, false, 1, false, 2, 7);
    assertEquals(Status.OPTIMAL, run(options).status());
  }

  @Test
  void cancellingAtAnyMomentClaimsNothingUntrueAndFreesEveryHandle() throws InterruptedException {
    int handles = Scip.openHandles();
    int unfinished = 0;
    for (int polls = 1; polls < 200; polls += 3) {
      AtomicInteger left = new AtomicInteger(polls);
      Options options = BARE.withPhases(polls % 2 == 0, polls % 4 < 2, false);
      Result result =
          Optimizer.optimize(
              pairs(), options, List.of(), SearchListener.NONE, () -> left.decrementAndGet() < 0);
      assertNotEquals(Status.INFEASIBLE, result.status());
      assertTrue(result.lowerBound() <= 40);
      unfinished += result.status() == Status.OPTIMAL ? 0 : 1;
    }
    assertTrue(unfinished > 10);
    // On a busy machine, a worker may free its solver after the run has returned.
    for (int waits = 0; waits < 500 && Scip.openHandles() > handles; waits++) {
      Thread.sleep(20);
    }
    assertTrue(Scip.openHandles() <= handles);
  }

  @Test
  void theSoundSubsystemsOfABrokenAllocationBecomeColumns() {
    Allocation broken =
        new Allocation(
            List.of(
                Ecu.unnamed(0, Ecu.NEW, 0, List.of(0, 1)),
                Ecu.unnamed(1, Ecu.NEW, 0, List.of(2, 3, 4))),
            List.of());
    Decomposition decomposition = new Decomposition(pairs());
    assertEquals(List.of("0 {0, 1}", "2 {}"), describe(StartPatterns.of(decomposition, broken)));

    Search search =
        new Search(pairs(), ALL_PHASES, List.of(broken), SearchListener.NONE, () -> false);
    Allocation mended = Groundwork.lay(search).orElseThrow().twoTier(search, false).get(0);
    assertEquals(
        List.of("0 {0, 1}", "1 {2, 3}", "2 {}"), describe(StartPatterns.of(decomposition, mended)));
    assertEquals(40, search.upperBound());
  }

  private static List<String> describe(List<Pattern> patterns) {
    return patterns.stream().map(pattern -> pattern.block() + " " + pattern.tasks()).toList();
  }
}
