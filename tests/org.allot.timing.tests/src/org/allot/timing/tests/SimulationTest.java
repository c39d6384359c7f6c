package org.allot.timing.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.allot.testing.ProblemBuilder;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.analysis.Transfer;
import org.allot.timing.policy.ResponseTimes;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.EcuType;
import org.allot.timing.problem.Execution;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Send;
import org.allot.timing.problem.Task;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** No schedule that can happen has a response above the analysed one. */
class SimulationTest {
  private static final int RUNS = 4;

  private final SplittableRandom random = new SplittableRandom(1);
  private int bounded;
  private int close;

  @ParameterizedTest
  @EnumSource(names = {"PLAIN", "MIXED", "FULL", "JITTERY"})
  void onACore(CoreFamily family) {
    for (Problem problem : family.problems().toList()) {
      compare(
          problem.tasks(),
          problem.ecuTypes().get(0).scheduler() == EcuType.Scheduler.EDF,
          ResponseTimes.ofTasks(problem, 0, CoreFamily.tasksOf(problem)));
    }
    assertTrue(close > bounded / 2, "The runs came close to " + close + " of " + bounded);
  }

  /** A CAN bus is a core with fixed priorities on which nothing is preempted. */
  @ParameterizedTest
  @EnumSource(names = {"CAN_WITHOUT_RATE", "CAN", "CAN_FD"})
  void onACanBus(BusFamily family) {
    for (Problem problem : family.problems().limit(CoreFamily.CASES / 8).toList()) {
      List<Send> sends = new ArrayList<>();
      for (int m : BusFamily.messagesOf(problem)) {
        sends.add(new Send(m, 0, random.nextInt(problem.frames().size() + 1), List.of()));
      }
      List<Transfer> traffic = Analysis.of(problem, new Allocation(List.of(), sends)).traffic(0);
      ProblemBuilder core = new ProblemBuilder();
      core.type(1);
      for (Transfer transfer : traffic) {
        long jitter = transfer.isFrame() ? problem.frames().get(transfer.index()).jitter() : 0;
        Execution execution = new Execution(jitter, 0, Execution.WHOLE, true, 0, false);
        core.task(transfer.time(), transfer.deadline(), transfer.period(), execution);
      }
      compare(
          core.build().tasks(), false, traffic.stream().mapToLong(Transfer::response).toArray());
    }
    assertTrue(close > bounded / 5, "The runs came close to " + close + " of " + bounded);
  }

  private void compare(List<Task> tasks, boolean isEdf, long[] analysed) {
    long[] worst = new long[analysed.length];
    for (int run = 0; run < RUNS; run++) {
      long[] seen = Simulation.run(tasks, isEdf, random);
      Arrays.setAll(worst, task -> Math.max(worst[task], seen[task]));
    }
    for (int task = 0; task < worst.length; task++) {
      if (analysed[task] <= tasks.get(task).limit()) {
        assertTrue(worst[task] <= analysed[task], tasks::toString);
        bounded++;
        close += worst[task] >= 0.8 * analysed[task] ? 1 : 0;
      }
    }
  }
}
