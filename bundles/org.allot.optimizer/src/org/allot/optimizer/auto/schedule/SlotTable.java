package org.allot.optimizer.auto.schedule;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.allot.optimizer.auto.instance.Effort;
import org.allot.optimizer.auto.instance.Indices;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Send;

/**
 * Finds TDMA slots such that each message waits at most its given gap. It places one message after
 * the other, tightest first, and backtracks over every choice that has no needless slot.
 */
public final class SlotTable {
  private static final int FREE = -1;

  private final Problem problem;
  private final int size;
  private final int[] messages;
  private final int[] gaps;
  private final Effort effort;
  private final int[] order;

  /** By slot, counted from 0: a message of the problem, or {@link #FREE}. */
  private final int[] owners;

  private final BitSet[] forbidden;

  /** Free slots that the messages from a position of the order on need at least. */
  private final int[] needs;

  private int free;
  private boolean rotatable = true;

  /** The gaps are at least 1 and at most the number of slots. */
  public SlotTable(Problem problem, Bus.Tdma bus, int[] messages, int[] gaps, Effort effort) {
    this.problem = problem;
    this.messages = messages;
    this.gaps = gaps;
    this.effort = effort;
    size = bus.slots();
    owners = Indices.filled(size, FREE);
    free = size;
    for (int m = 0; m < problem.messages().size(); m++) {
      for (int slot : problem.messages().get(m).slots()) {
        free -= owners[slot - 1] == FREE ? 1 : 0;
        owners[slot - 1] = m;
        rotatable = false;
      }
    }
    order = Indices.sortedBy(messages.length, i -> gaps[i]);
    forbidden = new BitSet[messages.length];
    needs = new int[messages.length + 1];
    for (int position = messages.length - 1; position >= 0; position--) {
      int i = order[position];
      forbidden[i] = new BitSet();
      for (int slot : problem.messages().get(messages[i]).notSlots()) {
        forbidden[i].set(slot - 1);
        rotatable = false;
      }
      needs[position] = needs[position + 1] + slotsNeeded(problem, bus, messages[i], gaps[i]);
    }
    effort.spend(size + problem.messages().size());
  }

  /** The slots that no message has reserved. */
  public static int unreserved(Problem problem, Bus.Tdma bus) {
    BitSet reserved = new BitSet();
    problem.messages().forEach(message -> message.slots().forEach(reserved::set));
    return bus.slots() - reserved.cardinality();
  }

  /** A lower bound on the slots that a message needs beyond its reserved ones. */
  public static int slotsNeeded(Problem problem, Bus.Tdma bus, int message, int gap) {
    return Math.max(
        0, (bus.slots() + gap - 1) / gap - problem.messages().get(message).slots().size());
  }

  /** Empty if there is no table, or if the effort ran out. */
  public Optional<List<Send>> find() {
    if (!place(0)) {
      return Optional.empty();
    }
    Map<Integer, List<Integer>> slots = new HashMap<>();
    for (int slot = 0; slot < size; slot++) {
      slots.computeIfAbsent(owners[slot], key -> new ArrayList<>()).add(slot + 1);
    }
    List<Send> sends = new ArrayList<>();
    for (int message : messages) {
      sends.add(new Send(message, slots.getOrDefault(message, List.of())));
    }
    return Optional.of(sends);
  }

  private boolean place(int position) {
    if (needs[position] > free) {
      return false;
    }
    if (position == order.length || gaps[order[position]] == size) {
      return matchSingles(position);
    }
    int i = order[position];
    List<Integer> reserved = problem.messages().get(messages[i]).slots();
    if (!reserved.isEmpty()) {
      int anchor = reserved.get(0) - 1;
      return extend(position, anchor, anchor, anchor);
    }
    int starts = rotatable && position == 0 ? 1 : gaps[i];
    for (int start = 0; start < starts && !effort.isExhausted(); start++) {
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
    if (!effort.spend(gaps[i] + 10L)) {
      return false;
    }
    for (int slot = Math.min(reach, anchor + size); slot > last; slot--) {
      if (owners[slot % size] == messages[i]) {
        return slot == anchor + size ? place(position + 1) : extend(position, anchor, slot, slot);
      }
    }
    for (int slot = reach;
        slot > covered && free > needs[position + 1] && !effort.isExhausted();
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
    int[] matched = Indices.filled(size, FREE);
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
    if (!effort.spend(size / 4 + 1)) {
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
