package org.allot.timing.tests;

import static org.allot.timing.policy.ResponseTimes.TOO_LATE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.allot.testing.ReferenceTiming;
import org.allot.timing.policy.Arbitration;
import org.allot.timing.policy.Content;
import org.allot.timing.policy.Cores;
import org.allot.timing.policy.Ranking;
import org.allot.timing.problem.Execution;
import org.allot.timing.problem.Limits;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Task;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a search asks of a core, against all permutations under the naive reference. */
class FastPathsTest {
  private final Random random = new Random(1);
  private final Tally tally = new Tally();

  @ParameterizedTest
  @EnumSource
  void tryAddAcceptsExactlyWhatFitsInSomeOrder(CoreFamily family) {
    for (Problem problem : family.problems().toList()) {
      Content content = policy(problem).content();
      List<Integer> present = new ArrayList<>();
      for (int step = 0; step < 2 * problem.tasks().size(); step++) {
        Integer task = random.nextInt(problem.tasks().size());
        if (present.remove(task)) {
          content.remove(task);
        } else {
          present.add(task);
          assertEquals(
              tally.count(fits(problem, present)), content.tryAdd(task), problem::toString);
          if (content.size() < present.size()) {
            present.remove(task);
          }
        }
        assertEquals(Set.copyOf(present), Set.copyOf(list(content.items())));
      }
    }
    tally.assertBothAreCommon();
  }

  @ParameterizedTest
  @EnumSource
  void tasksThatFitAreNotLateAndGetAnOrderThatHolds(CoreFamily family) {
    for (Problem problem : family.problems().toList()) {
      Arbitration policy = policy(problem);
      Content content = policy.content();
      List<Integer> tasks = shuffled(problem);
      tasks.forEach(content::add);
      boolean fits = tally.count(fits(problem, tasks));
      double lateness = content.lateness(tasks.stream().mapToDouble(policy::share).sum());
      assertTrue(fits ? lateness == 0 : lateness > 0, () -> lateness + " " + problem);
      assertEquals(Set.copyOf(tasks), Set.copyOf(list(content.order())));
      assertEquals(fits, holds(problem, content.order()), problem::toString);
      int[] order = new int[tasks.size()];
      long[] estimates = new long[tasks.size()];
      content.prioritize(random.doubles(order.length).toArray(), order, estimates);
      assertEquals(Set.copyOf(tasks), Set.copyOf(list(order)));
      assertEquals(fits, holds(problem, order), problem::toString);
    }
    tally.assertBothAreCommon();
  }

  @ParameterizedTest
  @EnumSource
  void theResponseAtTheBottomIsThatOfTheReference(CoreFamily family) {
    for (Problem problem : family.problems().toList()) {
      Ranking ranking = policy(problem).ranking();
      int[] tasks = array(shuffled(problem));
      ranking.reset(tasks, random.nextInt(tasks.length) + 1, tasks.length);
      while (ranking.open() > 0) {
        for (int i = 0; i < ranking.open(); i++) {
          long own = problem.tasks().get(ranking.item(i)).limit();
          long limit = random.nextBoolean() ? own : random.nextLong(1, 2 * own);
          long expected = atBottom(problem, ranking, i, limit);
          // Each may leave something cached for the other.
          if (random.nextBoolean()) {
            assertEquals(expected, ranking.responseAtBottom(i, limit), problem::toString);
          }
          assertEquals(
              tally.count(expected != TOO_LATE), ranking.bears(i, limit), problem::toString);
          assertEquals(expected, ranking.responseAtBottom(i, limit), problem::toString);
        }
        ranking.sink(random.nextInt(ranking.open()));
      }
    }
    tally.assertBothAreCommon();
  }

  private static long atBottom(Problem problem, Ranking ranking, int position, long limit) {
    int task = ranking.item(position);
    List<Task> tasks = new ArrayList<>(problem.tasks());
    List<Integer> order =
        new ArrayList<>(IntStream.range(0, tasks.size()).map(ranking::item).boxed().toList());
    order.add(ranking.open() - 1, order.remove(position));
    int own = tasks.get(task).execution().priority();
    boolean outranks =
        order.subList(0, ranking.open()).stream()
            .map(other -> tasks.get(other).execution().priority())
            .anyMatch(priority -> priority != Execution.ANY_PRIORITY && priority < own);
    tasks.set(task, tasks.get(task).withLimit(limit));
    ReferenceTiming reference = new ReferenceTiming(problem.withTasks(tasks));
    int maxLoad = problem.ecuTypes().get(0).maxLoad();
    // The response times alone see to a load of 100 %.
    return outranks || maxLoad < Limits.FULL_LOAD && !reference.isWithinLoad(0, order)
        ? TOO_LATE
        : reference.taskResponse(0, order, ranking.open() - 1).orElse(TOO_LATE);
  }

  @ParameterizedTest
  @EnumSource
  void peelingLeavesNoTaskExactlyIfSomeOrderHolds(CoreFamily family) {
    for (Problem problem : family.problems().toList()) {
      Arbitration policy = policy(problem);
      Ranking ranking = policy.ranking();
      int[] tasks = array(shuffled(problem));
      ranking.reset(tasks, tasks.length, tasks.length);
      boolean fits = tally.count(fits(problem, list(tasks)));
      assertEquals(fits, ranking.peel(policy::limit) == 0, problem::toString);
      Arrays.setAll(tasks, ranking::item);
      assertEquals(fits, holds(problem, tasks), problem::toString);
      ranking.reset(tasks, tasks.length, tasks.length);
      assertEquals(tasks.length, ranking.peel(task -> -1));
    }
    tally.assertBothAreCommon();
  }

  private static Arbitration policy(Problem problem) {
    return Cores.policy(problem, 0, CoreFamily.tasksOf(problem));
  }

  private static boolean fits(Problem problem, List<Integer> tasks) {
    return !new ReferenceTiming(problem).coreOutcomes(0, tasks).isEmpty();
  }

  private static boolean holds(Problem problem, int[] order) {
    return new ReferenceTiming(problem).coreOutcome(0, list(order)).isPresent();
  }

  private List<Integer> shuffled(Problem problem) {
    List<Integer> tasks = new ArrayList<>(CoreFamily.tasksOf(problem));
    Collections.shuffle(tasks, random);
    return tasks;
  }

  private static List<Integer> list(int[] items) {
    return Arrays.stream(items).boxed().toList();
  }

  private static int[] array(List<Integer> items) {
    return items.stream().mapToInt(Integer::intValue).toArray();
  }
}
