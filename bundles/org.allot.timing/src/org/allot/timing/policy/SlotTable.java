package org.allot.timing.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.allot.timing.problem.Message;

/**
 * Finds TDMA slots such that each message waits at most its given gap. It places one message after
 * the other, tightest first, and backtracks over every choice that has no needless slot.
 */
final class SlotTable {
  private static final int FREE = -1;

  /** The owner of a slot that is reserved for a message which is not sent. */
  private static final int ABSENT = -2;

  /** A search that takes longer than this asks {@link SlotBound}. */
  private static final long QUICK_STEPS = 5000;

  private final Tdma policy;
  private final int size;
  private final int[] messages;
  private final int[] gaps;
  private Budget budget;
  private final int[] order;

  /** By slot, counted from 0: the item that owns it. */
  private final int[] owners;

  private final BitSet[] forbidden;

  /** Free slots that the messages from a position of the order on need at least. */
  private final int[] needs;

  private int free;
  private boolean rotatable;

  /** The gaps are at least 1 and at most the number of slots. */
  SlotTable(Tdma policy, int[] messages, int[] gaps, Budget budget) {
    this.policy = policy;
    this.messages = messages;
    this.gaps = gaps;
    this.budget = budget;
    size = policy.bus.slots();
    owners = new int[size];
    Arrays.setAll(owners, slot -> policy.reserved.get(slot + 1) ? ABSENT : FREE);
    free = policy.unreserved();
    rotatable = policy.reserved.isEmpty();
    order =
        IntStream.range(0, gaps.length)
            .boxed()
            .sorted(Comparator.comparingInt(i -> gaps[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    forbidden = new BitSet[messages.length];
    needs = new int[messages.length + 1];
    for (int position = messages.length - 1; position >= 0; position--) {
      int i = order[position];
      Message message = policy.messages.get(messages[i]);
      for (int slot : message.slots()) {
        owners[slot - 1] = messages[i];
      }
      forbidden[i] = new BitSet();
      for (int slot : message.notSlots()) {
        forbidden[i].set(slot - 1);
        rotatable = false;
      }
      needs[position] = needs[position + 1] + policy.slotsNeeded(messages[i], gaps[i]);
    }
    budget.spend(size + 4L * messages.length);
  }

  /** The slots of each message; empty if there is no table, or if the budget ran out. */
  Optional<List<List<Integer>>> find() {
    if (!search()) {
      return Optional.empty();
    }
    Map<Integer, List<Integer>> slots = new HashMap<>();
    for (int slot = 0; slot < size; slot++) {
      slots.computeIfAbsent(owners[slot], key -> new ArrayList<>()).add(slot + 1);
    }
    return Optional.of(
        Arrays.stream(messages).mapToObj(item -> slots.getOrDefault(item, List.of())).toList());
  }

  private boolean search() {
    Budget whole = budget;
    budget = Budget.of(QUICK_STEPS + 2L * size * messages.length);
    boolean isFound = place(0);
    if (isFound || !budget.isExhausted()) {
      return isFound;
    }
    budget = whole;
    return budget.spend(QUICK_STEPS)
        && !SlotBound.refutes(size, Arrays.stream(gaps).sorted().toArray(), policy.slotsLeft)
        && place(0);
  }

  private boolean place(int position) {
    if (needs[position] > free) {
      return false;
    }
    if (position == order.length || gaps[order[position]] == size) {
      return matchSingles(position);
    }
    int i = order[position];
    List<Integer> reserved = policy.messages.get(messages[i]).slots();
    if (!reserved.isEmpty()) {
      int anchor = reserved.get(0) - 1;
      return extend(position, anchor, anchor, anchor);
    }
    int starts = rotatable && position == 0 ? 1 : gaps[i];
    for (int start = 0; start < starts && !budget.isExhausted(); start++) {
      if (isOpen(i, start)) {
        take(start, messages[i]);
        if (extend(position, start, start, start)) {
          return true;
        }
        take(start, FREE);
      }
    }
    return false;
  }

  /**
   * Chooses the slot after {@code last}, counting on past the end of the round. Slots up to {@code
   * covered} were within reach without {@code last}, which they would make needless.
   */
  private boolean extend(int position, int anchor, int last, int covered) {
    int i = order[position];
    int reach = last + gaps[i];
    if (!budget.spend(gaps[i] + 10L)) {
      return false;
    }
    for (int slot = Math.min(reach, anchor + size); slot > last; slot--) {
      if (owners[slot % size] == messages[i]) {
        return slot == anchor + size ? place(position + 1) : extend(position, anchor, slot, slot);
      }
    }
    for (int slot = reach;
        slot > covered && free > needs[position + 1] && !budget.isExhausted();
        slot--) {
      if (isOpen(i, slot % size)) {
        take(slot % size, messages[i]);
        if (extend(position, anchor, slot, reach)) {
          return true;
        }
        take(slot % size, FREE);
      }
    }
    return false;
  }

  /** The remaining messages need any one slot, which is a bipartite matching. */
  private boolean matchSingles(int from) {
    int[] matched = new int[size];
    Arrays.fill(matched, FREE);
    for (int position = from; position < order.length; position++) {
      if (needs[position] > needs[position + 1]
          && !augment(order[position], matched, new BitSet())) {
        return false;
      }
    }
    for (int slot = 0; slot < size; slot++) {
      if (matched[slot] != FREE) {
        take(slot, messages[matched[slot]]);
      }
    }
    return true;
  }

  private boolean augment(int i, int[] matched, BitSet visited) {
    if (!budget.spend(size / 4 + 1)) {
      return false;
    }
    for (int slot = 0; slot < size; slot++) {
      if (matched[slot] == FREE && isOpen(i, slot)) {
        matched[slot] = i;
        return true;
      }
    }
    for (int slot = 0; slot < size; slot++) {
      if (isOpen(i, slot) && !visited.get(slot)) {
        visited.set(slot);
        if (augment(matched[slot], matched, visited)) {
          matched[slot] = i;
          return true;
        }
      }
    }
    return false;
  }

  private boolean isOpen(int i, int slot) {
    return owners[slot] == FREE && !forbidden[i].get(slot);
  }

  private void take(int slot, int owner) {
    free += owner == FREE ? 1 : -1;
    owners[slot] = owner;
  }
}
