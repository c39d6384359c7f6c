package org.allot.timing.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.allot.testing.ProblemBuilder;
import org.allot.testing.ReferenceTiming;
import org.allot.timing.policy.ResponseTimes;
import org.allot.timing.problem.EcuType;
import org.allot.timing.problem.Limits;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Send;
import org.junit.jupiter.api.Test;

/** Response times that others have published. */
class PublishedExamplesTest {
  private final ProblemBuilder builder = new ProblemBuilder();

  /** Lehoczky, Fixed Priority Scheduling of Periodic Task Sets with Arbitrary Deadlines, 1990. */
  @Test
  void aLaterJobOfTheBusyWindowIsTheWorst() {
    builder.type(1);
    builder.task(26, 70, 70);
    builder.task(62, 120, 100);
    assertTasksRespond(26, 118);
  }

  /** Spuri, Analysis of Deadline Scheduled Real-Time Systems, 1996. */
  @Test
  void earliestDeadlineFirst() {
    builder.type(1, 1, EcuType.Scheduler.EDF, Limits.FULL_LOAD);
    builder.task(1, 4, 4);
    builder.task(2, 9, 6);
    builder.task(2, 6, 8);
    builder.task(2, 12, 16);
    assertTasksRespond(2, 7, 4, 10);
  }

  /**
   * Davis, Burns, Bril and Lukkien, Controller Area Network (CAN) Schedulability Analysis: Refuted,
   * Revisited and Revised, 2007.
   */
  @Test
  void theSecondFrameOfTheLowestMessageIsItsWorst() {
    builder.type(1);
    int bus = builder.can(125_000, List.of());
    List<Send> sends = new ArrayList<>();
    for (long period : new long[] {2500, 3500, 3500}) {
      int sender = builder.task(1, period, period);
      sends.add(Send.on(bus, builder.message(sender, sender, 1000)));
    }
    Problem problem = builder.build();
    assertArrayEquals(new long[] {2000, 3000, 3500}, ResponseTimes.ofMessages(problem, sends));
    assertTrue(
        new ReferenceTiming(problem)
            .busOutcomes(bus, List.of(0, 1, 2))
            .contains(Map.of(0, 2000L, 1, 3000L, 2, 3500L)));
  }

  private void assertTasksRespond(long... expected) {
    Problem problem = builder.build();
    List<Integer> tasks = CoreFamily.tasksOf(problem);
    assertArrayEquals(expected, ResponseTimes.ofTasks(problem, 0, tasks));
    Map<Integer, Long> reference = new ReferenceTiming(problem).coreOutcome(0, tasks).orElseThrow();
    assertArrayEquals(expected, tasks.stream().mapToLong(reference::get).toArray());
  }
}
