package org.allot.timing.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.allot.testing.ProblemBuilder;
import org.allot.timing.policy.Cancellation;
import org.allot.timing.policy.Content;
import org.allot.timing.policy.Cores;
import org.allot.timing.policy.ResponseTimes;
import org.allot.timing.problem.EcuType.Scheduler;
import org.allot.timing.problem.Limits;
import org.allot.timing.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CancellationTest {
  private final AtomicInteger polls = new AtomicInteger();

  /** Enough different periods that an analysis asks more than once whether to go on. */
  private static Problem manyTasks(Scheduler scheduler) {
    ProblemBuilder builder = new ProblemBuilder();
    builder.type(1, 1, scheduler, Limits.FULL_LOAD);
    IntStream.range(0, 1500).forEach(t -> builder.task(60, 100_000 + t, 100_000 + t));
    return builder.build();
  }

  @ParameterizedTest
  @EnumSource
  void aLongAnalysisIsLeftWithoutAResult(Scheduler scheduler) {
    Problem problem = manyTasks(scheduler);
    List<Integer> tasks = CoreFamily.tasksOf(problem);
    Content content = Cores.policy(problem, 0, tasks).content();
    List<Runnable> jobs =
        List.of(
            () -> ResponseTimes.ofTasks(problem, 0, tasks), () -> tasks.forEach(content::tryAdd));
    for (Runnable job : jobs) {
      polls.set(0);
      assertFalse(Cancellation.run(() -> polls.incrementAndGet() == 2, job));
      assertEquals(2, polls.get());
    }
  }

  @Test
  void aJobThatIsNotStoppedRunsToItsEnd() {
    Problem problem = manyTasks(Scheduler.FIXED_PRIORITY);
    List<Integer> tasks = CoreFamily.tasksOf(problem);
    assertTrue(
        Cancellation.run(
            () -> polls.incrementAndGet() < 0,
            () -> assertEquals(90_000, ResponseTimes.ofTasks(problem, 0, tasks)[1499])));
    assertTrue(polls.get() > 0);
  }

  @Test
  void theOuterRunGoesOnAfterAnInnerOneWasCutShort() {
    assertTrue(
        Cancellation.run(
            () -> polls.incrementAndGet() < 0,
            () -> {
              assertFalse(Cancellation.run(() -> true, Cancellation::poll));
              polls.set(0);
              Cancellation.poll();
            }));
    assertEquals(1, polls.get());
  }

  @Test
  void aFailingJobLeavesNoStopBehind() {
    assertThrows(
        ArithmeticException.class,
        () ->
            Cancellation.run(
                () -> polls.incrementAndGet() > 0, () -> Math.negateExact(Long.MIN_VALUE)));
    Cancellation.poll();
    assertEquals(0, polls.get());
  }
}
