package org.allot.design.edits;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.allot.model.Elements;
import org.allot.model.dsp.Allocation;
import org.allot.model.dsp.Bus;
import org.allot.model.dsp.Frame;
import org.allot.model.dsp.Send;
import org.allot.model.edit.Lookup;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;

/** The sends and frames of one bus in their order of priority. The model need not be valid. */
public final class BusOrder {
  private BusOrder() {}

  /** Empty if a send names no bus, and the model has several or none. */
  public static Optional<Bus> busOf(Send send) {
    if (send.getBus() != null) {
      return Optional.of(send.getBus());
    }
    List<Bus> all = Elements.all(Lookup.system(send), Bus.class);
    return all.size() == 1 ? Optional.of(all.get(0)) : Optional.empty();
  }

  /** In the order of the text. */
  public static List<Frame> declaredFrames(Bus bus) {
    return Elements.all(Lookup.system(bus), Frame.class).stream()
        .filter(frame -> frame.getBus() == bus)
        .toList();
  }

  /** In the order of arbitration. */
  public static List<Frame> frames(Bus bus) {
    return declaredFrames(bus).stream()
        .sorted(Comparator.comparingLong(BusOrder::arbitration))
        .toList();
  }

  private static long arbitration(Frame frame) {
    return frame.getId() == null
        ? Long.MAX_VALUE
        : org.allot.timing.problem.Frame.arbitration(frame.getId().intValue(), frame.isExtended());
  }

  static List<Send> sends(Allocation allocation, Bus bus) {
    boolean isOnly = Elements.all(Lookup.system(bus), Bus.class).size() == 1;
    return allocation.getSends().stream()
        .filter(send -> send.getBus() == null ? isOnly : send.getBus() == bus)
        .toList();
  }

  /** Highest priority first. */
  public static List<EObject> of(Allocation allocation, Bus bus) {
    List<EObject> order = new ArrayList<>();
    Map<Frame, List<Send>> followers = new HashMap<>();
    for (Send send : sends(allocation, bus)) {
      if (send.getAfter() != null && send.getAfter().getBus() == bus) {
        followers.computeIfAbsent(send.getAfter(), key -> new ArrayList<>()).add(send);
      } else {
        order.add(send);
      }
    }
    for (Frame frame : frames(bus)) {
      order.add(frame);
      order.addAll(followers.getOrDefault(frame, List.of()));
    }
    return order;
  }

  /** Makes an allocation say an order of its sends. Those of other buses keep their lines. */
  static void write(Allocation allocation, List<EObject> order) {
    Deque<Send> ranked = new ArrayDeque<>();
    Frame above = null;
    for (EObject item : order) {
      if (item instanceof Send send) {
        if (send.getAfter() != above) {
          send.setAfter(above);
        }
        ranked.add(send);
      } else {
        above = (Frame) item;
      }
    }
    Set<Send> own = new HashSet<>(ranked);
    List<Send> lines = new ArrayList<>();
    for (Send send : allocation.getSends()) {
      lines.add(own.contains(send) ? ranked.remove() : send);
    }
    ECollections.setEList(allocation.getSends(), lines);
  }

  /** Moves a send past some of its neighbours, be they sends or frames. */
  public static void shift(Send send, Bus bus, int places) {
    Allocation allocation = (Allocation) send.eContainer();
    EList<EObject> order = ECollections.asEList(of(allocation, bus));
    AllocationEdits.shift(order, send, places);
    write(allocation, order);
  }

  /** Lets the sends that follow a frame keep their rank without it. */
  static void release(Frame frame) {
    for (Allocation allocation : Elements.all(Lookup.system(frame), Allocation.class)) {
      if (allocation.getSends().stream().anyMatch(send -> send.getAfter() == frame)) {
        List<EObject> order = of(allocation, frame.getBus());
        order.remove(frame);
        write(allocation, order);
      }
    }
  }
}
