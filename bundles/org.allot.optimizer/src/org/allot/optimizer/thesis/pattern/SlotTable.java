package org.allot.optimizer.thesis.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Message;
import org.allot.timing.problem.Send;

/**
 * Who owns which TDMA slot. It starts with the reservations, and can hand out the rest greedily.
 */
public final class SlotTable {
  private static final int FREE = -1;

  private final Restrictions node;
  private final Bus.Tdma bus;
  private final List<Message> messages;

  /** By slot, counted from 1. */
  private final int[] owners;

  public SlotTable(Restrictions node, Bus.Tdma bus) {
    this.node = node;
    this.bus = bus;
    messages = node.decomposition().problem().messages();
    owners = new int[bus.slots() + 1];
    Arrays.fill(owners, FREE);
    for (int m = 0; m < messages.size(); m++) {
      for (int slot : messages.get(m).slots()) {
        owners[slot] = m;
      }
    }
  }

  public boolean mayUse(int message, int slot) {
    return (owners[slot] == FREE || owners[slot] == message)
        && !messages.get(message).notSlots().contains(slot);
  }

  /** Gives each message in turn few slots, and then those in chains more, to shorten their wait. */
  Optional<List<Send>> fill(List<Integer> sent) {
    List<Send> sends = new ArrayList<>();
    for (int m : sent) {
      long transmission = messages.get(m).transmission();
      int gap =
          org.allot.timing.policy.Tdma.affordableGap(
              bus, transmission, BusSchedules.deadline(node, m));
      Optional<Send> send = extend(new Send(m, messages.get(m).slots()), gap);
      if (send.isEmpty()) {
        return Optional.empty();
      }
      sends.add(send.get());
    }
    for (int i = 0; i < sends.size(); i++) {
      Send send = sends.get(i);
      if (node.decomposition().isChained(node.decomposition().elementOf(send.message()))) {
        sends.set(
            i,
            extend(send, (org.allot.timing.policy.Tdma.widestGap(bus, send.slots()) + 1) / 2)
                .orElse(send));
      }
    }
    return Optional.of(sends);
  }

  /** Takes the slots that the message needs to wait no longer than {@code gap}. */
  private Optional<Send> extend(Send send, int gap) {
    IntStream starts =
        send.slots().isEmpty() ? IntStream.rangeClosed(1, gap) : IntStream.of(send.slots().get(0));
    Optional<Send> extended =
        starts
            .filter(start -> mayUse(send.message(), start))
            .mapToObj(start -> walk(send, start, gap))
            .flatMap(Optional::stream)
            .findFirst();
    extended.ifPresent(found -> found.slots().forEach(slot -> owners[slot] = found.message()));
    return extended;
  }

  /** Goes once round the cycle, each time as far as it may. */
  private Optional<Send> walk(Send send, int start, int gap) {
    Set<Integer> slots = new TreeSet<>(send.slots());
    slots.add(start);
    int reached = start;
    while (start + bus.slots() - reached > gap) {
      int next = reached + gap;
      while (next > reached && !mayUse(send.message(), wrap(next))) {
        next--;
      }
      if (next == reached) {
        return Optional.empty();
      }
      for (int slot = reached + 1; slot < next; slot++) {
        next = slots.contains(wrap(slot)) ? slot : next;
      }
      slots.add(wrap(next));
      reached = next;
    }
    return Optional.of(new Send(send.message(), List.copyOf(slots)));
  }

  private int wrap(int position) {
    return (position - 1) % bus.slots() + 1;
  }
}
