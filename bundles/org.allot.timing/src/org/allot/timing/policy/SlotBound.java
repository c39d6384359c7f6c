package org.allot.timing.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Refutes gaps that suffice by count but fit no pattern, such as one slot in every 2 and one in
 * every 3 beside any other (the pinwheel problem). It finds the most slots that the tightest
 * messages can leave, as the best round trip through the states of how long each has waited.
 */
final class SlotBound {
  /** Of states squared, times slots, times messages. */
  private static final long MOST_STEPS = 20_000_000;

  private static final int IMPOSSIBLE = Integer.MIN_VALUE / 2;

  private SlotBound() {}

  /**
   * Whether no table has these gaps, whatever is reserved or forbidden.
   *
   * @param gaps ascending
   * @param memo remembers the slots that some gaps leave, for one number of slots
   */
  static boolean refutes(int slots, int[] gaps, Map<List<Integer>, Integer> memo) {
    List<Integer> tightest = new ArrayList<>();
    long states = 1;
    for (int gap : gaps) {
      if (gap == slots
          || (double) states * gap * states * gap * slots * (tightest.size() + 2) > MOST_STEPS) {
        break;
      }
      tightest.add(gap);
      states *= gap;
    }
    int others =
        Arrays.stream(gaps).skip(tightest.size()).map(gap -> (slots + gap - 1) / gap).sum();
    return tightest.size() > 1
        && memo.computeIfAbsent(tightest, key -> mostLeft(slots, key)) < others;
  }

  /** Negative if these alone have no table. */
  private static int mostLeft(int slots, List<Integer> gaps) {
    int states = gaps.stream().reduce(1, (a, b) -> a * b);
    int[][] successors = new int[states][gaps.size() + 1];
    for (int state = 0; state < states; state++) {
      for (int owner = 0; owner <= gaps.size(); owner++) {
        successors[state][owner] = successor(gaps, state, owner);
      }
    }
    int most = IMPOSSIBLE;
    for (int start = 0; start < states; start++) {
      int[] left = new int[states];
      Arrays.fill(left, IMPOSSIBLE);
      left[start] = 0;
      for (int slot = 0; slot < slots; slot++) {
        left = advance(successors, left);
      }
      most = Math.max(most, left[start]);
    }
    return most;
  }

  private static int[] advance(int[][] successors, int[] left) {
    int[] next = new int[left.length];
    Arrays.fill(next, IMPOSSIBLE);
    for (int state = 0; state < left.length; state++) {
      for (int owner = 0; owner < successors[state].length && left[state] >= 0; owner++) {
        int successor = successors[state][owner];
        if (successor >= 0) {
          next[successor] =
              Math.max(
                  next[successor], left[state] + (owner == successors[state].length - 1 ? 1 : 0));
        }
      }
    }
    return next;
  }

  /**
   * A state has a digit per message. The last owner is nobody; -1 says that one would wait too
   * long.
   */
  private static int successor(List<Integer> gaps, int state, int owner) {
    int successor = 0;
    for (int i = 0, weight = 1; i < gaps.size(); weight *= gaps.get(i++)) {
      int waited = i == owner ? 0 : state / weight % gaps.get(i) + 1;
      if (waited == gaps.get(i)) {
        return -1;
      }
      successor += waited * weight;
    }
    return successor;
  }
}
