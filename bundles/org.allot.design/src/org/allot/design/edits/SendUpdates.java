package org.allot.design.edits;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.allot.design.analysis.AnalysedAllocation;
import org.allot.design.analysis.CheckedModel;
import org.allot.model.Elements;
import org.allot.model.dsp.Allocation;
import org.allot.model.dsp.Bus;
import org.allot.model.dsp.BusKind;
import org.allot.model.dsp.DspFactory;
import org.allot.model.dsp.Frame;
import org.allot.model.dsp.Message;
import org.allot.model.dsp.Send;
import org.allot.model.dsp.SystemModel;
import org.allot.model.edit.Lookup;
import org.allot.model.values.TimeValue;
import org.allot.timing.analysis.Violation;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/** Keeps an allocation's messages on the buses in step with the placement of its tasks. */
public final class SendUpdates {
  private SendUpdates() {}

  /** Drops the sends that became needless and adds those that are missing. The others stay. */
  public static void update(Allocation allocation) {
    for (AnalysedAllocation.Passage needless :
        breaking(allocation, Violation.Rule.MESSAGE_SENT_NEEDLESSLY)) {
      allocation
          .getSends()
          .removeAll(
              BusOrder.sends(allocation, needless.bus()).stream()
                  .filter(send -> send.getMessage() == needless.message())
                  .toList());
    }
    breaking(allocation, Violation.Rule.MESSAGE_NOT_SENT)
        .forEach(missing -> add(allocation, missing.bus(), missing.message()));
  }

  /** After a change of the routes. */
  static void updateAll(SystemModel system) {
    Elements.all(system, Allocation.class).forEach(SendUpdates::update);
  }

  private static List<AnalysedAllocation.Passage> breaking(
      Allocation allocation, Violation.Rule rule) {
    return CheckedModel.of(allocation)
        .analysis(allocation)
        .map(analysis -> analysis.breaking(rule))
        .orElse(List.of());
  }

  /** Above the first send or frame with a longer deadline. */
  private static void add(Allocation allocation, Bus bus, Message message) {
    Send send = DspFactory.eINSTANCE.createSend();
    send.setMessage(message);
    if (Elements.all(Lookup.system(bus), Bus.class).size() > 1) {
      send.setBus(bus);
    }
    if (bus.getKind() == BusKind.TDMA) {
      send.getSlots().addAll(slots(allocation, bus, message));
    }
    Comparator<@Nullable TimeValue> shorter = WrittenTimes.order(message);
    List<EObject> order = BusOrder.of(allocation, bus);
    long above =
        order.stream()
            .takeWhile(other -> shorter.compare(deadline(other), deadline(send)) <= 0)
            .count();
    order.add((int) above, send);
    // A line of its own beside the others of its bus, so that none of them moves.
    List<Send> lines = allocation.getSends();
    int last =
        BusOrder.sends(allocation, bus).stream()
            .mapToInt(lines::indexOf)
            .max()
            .orElse(lines.size() - 1);
    lines.add(last + 1, send);
    BusOrder.write(allocation, order);
  }

  private static @Nullable TimeValue deadline(EObject item) {
    return item instanceof Frame frame
        ? WrittenTimes.deadline(frame)
        : WrittenTimes.deadline(((Send) item).getMessage());
  }

  /** The message's reserved slots, or else the first free one that it may use, if any. */
  private static List<Integer> slots(Allocation allocation, Bus bus, Message message) {
    if (!message.getSlots().isEmpty()) {
      return message.getSlots();
    }
    Set<Integer> taken = new HashSet<>(message.getNotSlots());
    Lookup.all(bus, Message.class).forEach(other -> taken.addAll(other.getSlots()));
    BusOrder.sends(allocation, bus).forEach(send -> taken.addAll(send.getSlots()));
    return IntStream.rangeClosed(1, bus.getSlots())
        .filter(slot -> !taken.contains(slot))
        .limit(1)
        .boxed()
        .toList();
  }
}
