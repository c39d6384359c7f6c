package org.allot.timing.policy;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Message;

/** A round of slots. A message waits for the widest gap from one of its slots to the next. */
public final class Tdma extends Policy {
  final Bus.Tdma bus;

  /** By item. */
  final List<Message> messages;

  /** The slots of all messages of the problem, sent or not, counted from 1. */
  final BitSet reserved = new BitSet();

  /** For {@link SlotBound}. */
  final Map<List<Integer>, Integer> slotsLeft = new ConcurrentHashMap<>();

  Tdma(Loads loads, Bus.Tdma bus, List<Message> items, List<Message> all) {
    super(loads);
    this.bus = bus;
    messages = items;
    all.forEach(message -> message.slots().forEach(reserved::set));
  }

  /** The widest gap with which a message responds within the limit; 0 if there is none. */
  public static int affordableGap(Bus.Tdma bus, long cost, long limit) {
    if (cost == 0 || cost > bus.slotLength() || limit < cost) {
      return 0;
    }
    return (int) Math.min(bus.slots(), (limit - cost) / bus.slotLength());
  }

  /** The largest cyclic distance from one slot to the next, of at least one sorted slot. */
  public static int widestGap(Bus.Tdma bus, List<Integer> slots) {
    int widest = slots.get(0) + bus.slots() - slots.get(slots.size() - 1);
    for (int i = 1; i < slots.size(); i++) {
      widest = Math.max(widest, slots.get(i) - slots.get(i - 1));
    }
    return widest;
  }

  int affordableGap(int item, long limit) {
    return affordableGap(bus, cost(item), limit);
  }

  long response(int item, int gap) {
    return gap * bus.slotLength() + cost(item);
  }

  @Override
  long responseAlone(int item) {
    return response(item, 1);
  }

  /** Of the slots that no message has reserved. */
  @Override
  public double share(int item) {
    return share(item, limit(item));
  }

  double share(int item, long limit) {
    int gap = affordableGap(item, limit);
    return gap == 0 ? 2 : slotsNeeded(item, gap) / Math.max(0.5, unreserved());
  }

  int unreserved() {
    return bus.slots() - reserved.cardinality();
  }

  /** A lower bound on the slots that a message needs beyond its reserved ones. */
  int slotsNeeded(int item, int gap) {
    return Math.max(0, (bus.slots() + gap - 1) / gap - messages.get(item).slots().size());
  }
}
