package org.allot.timing.tests;

import static org.allot.timing.policy.ResponseTimes.TOO_LATE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.allot.testing.ProblemBuilder;
import org.allot.testing.ReferenceTiming;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.policy.Cores;
import org.allot.timing.policy.ResponseTimes;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.EcuType.Scheduler;
import org.allot.timing.problem.Execution;
import org.allot.timing.problem.Limits;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Subsystem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The analysis of one core against the naive reference. */
class CoreAnalysisTest {
  private final Tally tally = new Tally();

  @ParameterizedTest
  @EnumSource
  void responsesAreThoseOfTheReference(CoreFamily family) {
    for (Problem problem : family.problems().toList()) {
      ReferenceTiming reference = new ReferenceTiming(problem);
      List<Integer> order = CoreFamily.tasksOf(problem);
      long[] expected =
          order.stream()
              .mapToLong(rank -> reference.taskResponse(0, order, rank).orElse(TOO_LATE))
              .toArray();
      assertArrayEquals(expected, ResponseTimes.ofTasks(problem, 0, order), problem::toString);
      Analysis analysis = analyze(problem);
      for (int task : order) {
        long shown = analysis.taskResponse(task).orElseThrow();
        assertEquals(
            expected[task],
            shown <= problem.tasks().get(task).limit() ? shown : TOO_LATE,
            problem::toString);
      }
      assertEquals(
          tally.count(reference.coreOutcome(0, order).isPresent()),
          analysis.isValid(),
          problem::toString);
    }
    tally.assertBothAreCommon();
  }

  @ParameterizedTest
  @EnumSource
  void theVerifierAppliesTheReserveAsTheReferenceDoes(CoreFamily family) {
    for (Problem written : family.problems().limit(CoreFamily.CASES).toList()) {
      Problem problem = written.withReserve(family == CoreFamily.FULL ? 1 : 7);
      boolean holds =
          new ReferenceTiming(problem).coreOutcome(0, CoreFamily.tasksOf(problem)).isPresent();
      assertEquals(holds, analyze(problem).isValid(), problem::toString);
      assertEquals(analyze(written).taskResponse(0), analyze(problem).taskResponse(0));
    }
  }

  /** Blocked for B, a task of half the load has B jobs in its busy window. */
  @ParameterizedTest
  @EnumSource
  void aBusyWindowHoldsAtMostAHundredThousandJobs(Scheduler scheduler) {
    for (long blocking : new long[] {100_000, 100_001}) {
      ProblemBuilder builder = new ProblemBuilder();
      builder.type(1, 1, scheduler, Limits.FULL_LOAD);
      builder.task(1, 1_000_000, 2, new Execution(0, blocking, 0, false, 0, false));
      Problem problem = builder.build();
      long expected = blocking == 100_000 ? blocking + 1 : TOO_LATE;
      assertEquals(expected, ResponseTimes.ofTasks(problem, 0, List.of(0))[0]);
      assertEquals(
          expected, new ReferenceTiming(problem).taskResponse(0, List.of(0), 0).orElse(TOO_LATE));
      assertEquals(expected != TOO_LATE, Cores.policy(problem, 0, List.of(0)).content().tryAdd(0));
    }
  }

  @ParameterizedTest
  @EnumSource
  void aFullCoreNeverCatchesUpWithADelay(Scheduler scheduler) {
    for (int delay = 0; delay < 3; delay++) {
      ProblemBuilder builder = new ProblemBuilder();
      builder.type(1, 1, scheduler, Limits.FULL_LOAD);
      builder.task(1, 3, 3);
      builder.task(4, Limits.MAX_TIME, 6, new Execution(delay / 2, delay % 2, 0, false, 0, false));
      assertEquals(
          delay == 0 ? 6 : TOO_LATE, ResponseTimes.ofTasks(builder.build(), 0, List.of(0, 1))[1]);
    }
  }

  /** The tasks in their order on one ECU. */
  private static Analysis analyze(Problem problem) {
    Subsystem home = new Subsystem("S", 1, List.of(), List.of());
    Ecu ecu = Ecu.unnamed(0, Ecu.NEW, 0, CoreFamily.tasksOf(problem));
    return Analysis.of(
        problem.withHardware(problem.ecuTypes(), List.of(home)),
        new Allocation(List.of(ecu), List.of()));
  }
}
