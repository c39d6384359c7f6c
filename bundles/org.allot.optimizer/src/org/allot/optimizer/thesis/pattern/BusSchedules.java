package org.allot.optimizer.thesis.pattern;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.allot.timing.policy.ResponseTimes;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Send;

/** Schedules a given set of messages within a node's deadlines, without a solver. */
public final class BusSchedules {
  private BusSchedules() {}

  /** Whether the messages meet the node's deadlines with these priorities or slots. */
  public static boolean holds(Restrictions node, List<Send> sends) {
    long[] responses = ResponseTimes.ofMessages(node.decomposition().problem(), sends);
    return IntStream.range(0, responses.length)
        .allMatch(i -> responses[i] <= deadline(node, sends.get(i).message()));
  }

  /** A schedule. Empty proves that there is none, except on TDMA, where the search is greedy. */
  public static Optional<List<Send>> find(Restrictions node, List<Integer> messages) {
    Bus bus = node.decomposition().problem().bus();
    List<Integer> urgentFirst =
        messages.stream().sorted(Comparator.comparingLong(m -> deadline(node, m))).toList();
    if (bus instanceof Bus.Tdma tdma) {
      return new SlotTable(node, tdma).fill(urgentFirst);
    }
    List<Send> sends = inOrder(urgentFirst);
    if (holds(node, sends)) {
      return Optional.of(sends);
    }
    return bus instanceof Bus.Can ? lowestFirst(node, urgentFirst) : Optional.empty();
  }

  /** The messages without slots, highest priority first. */
  public static List<Send> inOrder(List<Integer> messages) {
    return messages.stream().map(message -> new Send(message, List.of())).toList();
  }

  static long deadline(Restrictions node, int message) {
    return node.deadline(node.decomposition().elementOf(message));
  }

  /** Audsley's algorithm: any message that can bear the lowest free priority may take it. */
  private static Optional<List<Send>> lowestFirst(Restrictions node, List<Integer> messages) {
    Problem problem = node.decomposition().problem();
    List<Integer> order = new ArrayList<>(messages);
    long[] loads =
        order.stream().mapToLong(m -> problem.messages().get(m).transmission()).toArray();
    long[] periods = order.stream().mapToLong(problem::messagePeriod).toArray();
    long blocking = 0;
    for (int level = order.size() - 1; level >= 0; level--) {
      boolean taken = false;
      for (int candidate = level; candidate >= 0 && !taken; candidate--) {
        Collections.swap(order, candidate, level);
        swap(loads, candidate, level);
        swap(periods, candidate, level);
        long base = loads[level] + Math.max(blocking, loads[level]);
        long deadline = deadline(node, order.get(level));
        taken = ResponseTimes.fixedPoint(base, loads, periods, level, deadline) <= deadline;
      }
      if (!taken) {
        return Optional.empty();
      }
      blocking = Math.max(blocking, loads[level]);
    }
    return Optional.of(inOrder(order));
  }

  private static void swap(long[] values, int i, int j) {
    long value = values[i];
    values[i] = values[j];
    values[j] = value;
  }
}
