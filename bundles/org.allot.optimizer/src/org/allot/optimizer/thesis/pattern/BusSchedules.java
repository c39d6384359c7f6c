package org.allot.optimizer.thesis.pattern;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.allot.timing.policy.Budget;
import org.allot.timing.policy.Carrier;
import org.allot.timing.policy.ResponseTimes;
import org.allot.timing.problem.Send;

/** Schedules a given set of messages within a node's deadlines, without a solver. */
public final class BusSchedules {
  /** The steps that a search for TDMA slots may take. The pricing MILP finds the hard tables. */
  private static final long SLOT_STEPS = 20_000;

  private BusSchedules() {}

  /** Whether the messages meet the node's deadlines with these priorities or slots. */
  public static boolean holds(Restrictions node, List<Send> sends) {
    long[] responses = ResponseTimes.ofMessages(node.decomposition().problem(), sends);
    return IntStream.range(0, responses.length)
        .allMatch(i -> responses[i] <= deadline(node, sends.get(i).message()));
  }

  /**
   * A schedule. Empty proves that there is none, except on TDMA, where the search is short. There,
   * the messages of chains get twice the slots that they need if there is room for that.
   */
  public static Optional<List<Send>> find(Restrictions node, List<Integer> messages) {
    Decomposition decomposition = node.decomposition();
    Carrier carrier = decomposition.carrier();
    int[] sent = messages.stream().mapToInt(Integer::intValue).toArray();
    Optional<List<Send>> found =
        carrier.schedule(sent, m -> deadline(node, m), Budget.of(SLOT_STEPS));
    IntPredicate isChained = m -> decomposition.isChained(decomposition.elementOf(m));
    if (found.isEmpty() || !carrier.hasSlots() || Arrays.stream(sent).noneMatch(isChained)) {
      return found;
    }
    IntToLongFunction hurried =
        m ->
            isChained.test(m)
                ? (carrier.leastResponse(m) + carrier.latestResponse(m, deadline(node, m))) / 2
                : deadline(node, m);
    return carrier.schedule(sent, hurried, Budget.of(SLOT_STEPS)).or(() -> found);
  }

  /** The messages without slots, highest priority first. */
  public static List<Send> inOrder(List<Integer> messages) {
    return messages.stream().map(message -> Send.on(0, message)).toList();
  }

  private static long deadline(Restrictions node, int message) {
    return node.deadline(node.decomposition().elementOf(message));
  }
}
