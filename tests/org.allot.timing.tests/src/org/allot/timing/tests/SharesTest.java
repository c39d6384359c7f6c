package org.allot.timing.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.allot.testing.ReferenceTiming;
import org.allot.timing.policy.Arbitration;
import org.allot.timing.policy.Carrier;
import org.allot.timing.policy.Cores;
import org.allot.timing.policy.Policy;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Task;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a relaxation may count never refutes a schedule that holds. */
class SharesTest {
  private static final double ROUNDING = 1e-9;

  private final Tally nearlyFull = new Tally();

  @ParameterizedTest
  @EnumSource
  void theTasksOfACoreShareAtMostAllOfIt(CoreFamily family) {
    for (Problem problem : family.problems().toList()) {
      List<Integer> tasks = CoreFamily.tasksOf(problem);
      Arbitration policy = Cores.policy(problem, 0, tasks);
      for (Map<Integer, Long> responses : new ReferenceTiming(problem).coreOutcomes(0, tasks)) {
        check(problem, policy, responses);
        if (policy.idlesByLatestLimit()) {
          assertTrue(idles(problem), problem::toString);
        }
      }
    }
    nearlyFull.assertBothAreCommon();
  }

  @ParameterizedTest
  @EnumSource
  void theMessagesOfABusShareAtMostAllOfIt(BusFamily family) {
    for (Problem problem : family.problems().toList()) {
      Policy policy = new Carrier(problem, 0).policy();
      for (Map<Integer, Long> responses :
          new ReferenceTiming(problem).busOutcomes(0, BusFamily.messagesOf(problem))) {
        int items = problem.messages().size() + problem.frames().size();
        assertAtMostOne(problem, IntStream.range(0, items).mapToDouble(policy::share));
        check(problem, policy, responses);
      }
    }
  }

  private void check(Problem problem, Policy policy, Map<Integer, Long> responses) {
    Set<Integer> items = responses.keySet();
    assertAtMostOne(problem, items.stream().mapToDouble(policy::share));
    items.forEach(item -> assertTrue(policy.leastResponse(item) <= responses.get(item)));
    if (policy instanceof Arbitration arbitration) {
      for (long time : instants(policy, responses)) {
        assertAtMostOne(problem, items.stream().mapToDouble(i -> arbitration.shareDueBy(i, time)));
        assertAtMostOne(
            problem,
            items.stream().mapToDouble(i -> arbitration.shareDoneBy(i, responses.get(i), time)));
      }
    }
  }

  /** Where some share has a step or a bend, and beside it. */
  private static long[] instants(Policy policy, Map<Integer, Long> responses) {
    return responses.keySet().stream()
        .flatMapToLong(
            item -> {
              long delay = policy.leastResponse(item) - policy.cost(item);
              long period = policy.period(item);
              return LongStream.of(responses.get(item), policy.limit(item), period)
                  .flatMap(t -> LongStream.of(t, t - delay, t + period, t + period - delay, t / 2));
            })
        .flatMap(time -> LongStream.of(time - 1, time, time + 1))
        .filter(time -> time > 0)
        .distinct()
        .toArray();
  }

  /** Whether the work released by some time up to the latest limit is done by then. */
  private static boolean idles(Problem problem) {
    long latest = problem.tasks().stream().mapToLong(Task::limit).max().orElseThrow();
    for (long time = 1; time <= latest; ) {
      long work = 0;
      for (Task task : problem.tasks()) {
        work += ((time - 1) / task.period() + 1) * task.wcet(0);
      }
      if (work <= time) {
        return true;
      }
      time = work;
    }
    return false;
  }

  private void assertAtMostOne(Problem problem, DoubleStream shares) {
    double sum = shares.sum();
    assertTrue(sum <= 1 + ROUNDING, () -> sum + " " + problem);
    nearlyFull.count(sum > 0.75);
  }
}
