package org.allot.design.edits;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.allot.design.figures.Figures;
import org.allot.design.figures.Times;
import org.allot.design.figures.Timing;
import org.allot.model.dsp.Allocation;
import org.allot.model.dsp.Bus;
import org.allot.model.dsp.BusKind;
import org.allot.model.dsp.DspFactory;
import org.allot.model.dsp.Message;
import org.allot.model.dsp.Send;
import org.allot.model.edit.Lookup;
import org.allot.model.values.TimeValue;
import org.allot.timing.analysis.Violation;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/** Keeps an allocation's messages on the bus in step with the placement of its tasks. */
public final class Sends {
  private Sends() {}

  /** Drops the sends that became local and adds those that are missing. The others stay as is. */
  public static void update(Allocation allocation) {
    Optional<Timing> timing = Figures.of(allocation).timing(allocation);
    Optional<Bus> bus = Lookup.all(allocation, Bus.class).stream().findFirst();
    if (timing.isEmpty() || bus.isEmpty()) {
      return;
    }
    List<EObject> local = timing.get().breaking(Violation.Rule.MESSAGE_SENT_NEEDLESSLY);
    List<EObject> missing = timing.get().breaking(Violation.Rule.MESSAGE_NOT_SENT);
    allocation.getSends().removeIf(send -> local.contains(send.getMessage()));
    missing.forEach(message -> add(allocation, bus.get(), (Message) message));
  }

  private static void add(Allocation allocation, Bus bus, Message message) {
    Send send = DspFactory.eINSTANCE.createSend();
    send.setMessage(message);
    if (bus.getKind() == BusKind.TDMA) {
      send.getSlots().addAll(slots(allocation, bus, message));
    }
    Comparator<@Nullable TimeValue> order = Times.order(message);
    long above =
        allocation.getSends().stream()
            .map(other -> Times.deadline(other.getMessage()))
            .takeWhile(deadline -> order.compare(deadline, Times.deadline(message)) <= 0)
            .count();
    allocation.getSends().add((int) above, send);
  }

  /** The message's reserved slots, or else the first free one that it may use, if any. */
  private static List<Integer> slots(Allocation allocation, Bus bus, Message message) {
    if (!message.getSlots().isEmpty()) {
      return message.getSlots();
    }
    Set<Integer> taken = new HashSet<>(message.getNotSlots());
    Lookup.all(bus, Message.class).forEach(other -> taken.addAll(other.getSlots()));
    allocation.getSends().forEach(send -> taken.addAll(send.getSlots()));
    return IntStream.rangeClosed(1, bus.getSlots())
        .filter(slot -> !taken.contains(slot))
        .limit(1)
        .boxed()
        .toList();
  }
}
