package org.allot.report.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.allot.report.drawing.WorstJob.State;
import org.allot.report.drawing.WorstJob.Stretch;
import org.allot.testing.ProblemBuilder;
import org.allot.timing.policy.ResponseTimes;
import org.allot.timing.problem.EcuType;
import org.allot.timing.problem.Execution;
import org.allot.timing.problem.Limits;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorstJobTest {
  private final ProblemBuilder builder = new ProblemBuilder();

  @Test
  void jitterSectionAndBlockingComeBeforeThePreemptions() {
    builder.type(1);
    builder.task(1, 10, 10);
    builder.task(6, 50, 50, new Execution(2, 1, 0, false, 0, false));
    builder.task(9, 100, 100, new Execution(0, 0, 3, false, 0, false));
    assertEquals(
        List.of(
            new Stretch(State.JITTER, 0, 2),
            new Stretch(State.BEHIND_SECTION, 2, 5),
            new Stretch(State.BLOCKED, 5, 6),
            new Stretch(State.WAITING, 6, 7),
            new Stretch(State.RUNNING, 7, 12),
            new Stretch(State.WAITING, 12, 13),
            new Stretch(State.RUNNING, 13, 14)),
        job(builder.build(), 1, 14));
  }

  /** Lehoczky's example of 1990: the first job takes 114, and the fifth 118. */
  @Test
  void aLaterJobCanBeTheWorst() {
    builder.type(1);
    builder.task(26, 70, 70);
    builder.task(62, 120, 100);
    assertEquals(
        List.of(
            new Stretch(State.WAITING, 0, 4),
            new Stretch(State.RUNNING, 4, 20),
            new Stretch(State.WAITING, 20, 46),
            new Stretch(State.RUNNING, 46, 90),
            new Stretch(State.WAITING, 90, 116),
            new Stretch(State.RUNNING, 116, 118)),
        job(builder.build(), 1, 118));
  }

  @Test
  void aResponseThatNoJobHasIsNotDrawn() {
    builder.type(1);
    builder.task(2, 10, 10);
    Problem problem = builder.build();
    assertEquals(Optional.empty(), WorstJob.of(problem, 0, problem.tasks(), 0, 3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"FIXED_PRIORITY", "EDF"})
  void everyAnalysedResponseHasAJobThatRunsForItsWcet(EcuType.Scheduler scheduler) {
    SplittableRandom random = new SplittableRandom(1);
    int checked = 0;
    for (int round = 0; round < 1000; round++) {
      Problem problem = randomCore(random, scheduler);
      long[] responses = ResponseTimes.ofTasks(problem, 0, List.of(0, 1, 2, 3));
      for (int rank = 0; rank < responses.length; rank++) {
        if (responses[rank] != ResponseTimes.TOO_LATE) {
          check(problem.tasks().get(rank), job(problem, rank, responses[rank]), responses[rank]);
          checked++;
        }
      }
    }
    assertTrue(checked > 1500, "checked " + checked);
  }

  private static void check(Task task, List<Stretch> stretches, long response) {
    long time = 0;
    for (Stretch stretch : stretches) {
      assertEquals(time, stretch.from(), stretches.toString());
      time = stretch.to();
    }
    assertEquals(response, time);
    List<Stretch> runs = stretches.stream().filter(one -> one.state() == State.RUNNING).toList();
    assertEquals(task.wcet(0), runs.stream().mapToLong(run -> run.to() - run.from()).sum());
    assertTrue(!task.execution().nonPreemptive() || runs.size() == 1, stretches.toString());
  }

  private static Problem randomCore(SplittableRandom random, EcuType.Scheduler scheduler) {
    ProblemBuilder core = new ProblemBuilder();
    core.type(1, 1, scheduler, Limits.FULL_LOAD);
    for (int task = 0; task < 4; task++) {
      long period = random.nextLong(8, 60);
      boolean whole = random.nextInt(4) == 0;
      core.task(
          random.nextLong(1, period * 2 / 5),
          random.nextLong(period / 2, 3 * period),
          period,
          new Execution(
              sometimes(random, 2 * period),
              sometimes(random, 5),
              whole ? Execution.WHOLE : sometimes(random, 6),
              whole,
              0,
              false));
    }
    return core.build();
  }

  private static long sometimes(SplittableRandom random, long bound) {
    return random.nextInt(3) == 0 ? random.nextLong(bound) : 0;
  }

  private static List<Stretch> job(Problem problem, int rank, long response) {
    return WorstJob.of(problem, 0, problem.tasks(), rank, response)
        .orElseThrow(() -> new AssertionError("rank " + rank + " of " + problem.tasks()));
  }
}
