package org.allot.design.edits;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.LongStream;
import org.allot.model.Elements;
import org.allot.model.dsp.Bus;
import org.allot.model.dsp.BusKind;
import org.allot.model.dsp.DspFactory;
import org.allot.model.dsp.Frame;
import org.allot.model.dsp.Message;
import org.allot.model.dsp.Send;
import org.allot.model.dsp.Subsystem;
import org.allot.model.dsp.SystemModel;
import org.allot.model.edit.Lookup;
import org.allot.model.edit.Refusal;
import org.allot.model.values.MemoryValue;
import org.allot.model.values.TimeValue;

/** Edits of the buses, of what they connect, and of their other traffic. */
public final class BusEdits {
  private static final int DEFAULT_SLOTS = 10;
  private static final long DEFAULT_BIT_RATE = 500_000;
  private static final long FIRST_IDENTIFIER = 0x100;

  /** Leaves identifiers free for messages. */
  private static final long IDENTIFIER_STEP = 0x10;

  private BusEdits() {}

  /** A model's first bus connects all subsystems, and any other none yet. */
  public static Bus add(SystemModel system, BusKind kind) {
    List<Bus> others = Elements.all(system, Bus.class);
    if (others.size() == 1) {
      // The text may leave these unsaid only while there is one bus.
      Bus only = others.get(0);
      if (Elements.connected(only).size() > 1) {
        spellOutConnections(only);
      }
      Lookup.all(system, Send.class).forEach(send -> send.setBus(only));
    }
    Bus bus = DspFactory.eINSTANCE.createBus();
    bus.setKind(kind);
    if (kind == BusKind.CAN) {
      bus.setBitRate(DEFAULT_BIT_RATE);
    } else if (kind == BusKind.TDMA) {
      List<Message> messages = Elements.all(system, Message.class);
      bus.setSlots(Math.max(DEFAULT_SLOTS, messages.size()));
      bus.setSlotLength(
          messages.stream()
              .map(Message::getTransmission)
              .filter(Objects::nonNull)
              .max(WrittenTimes.order(system))
              .orElse(WrittenTimes.atLeast(system, "250us")));
    }
    return DeclarationOrder.addNamed(system, bus);
  }

  private static void spellOutConnections(Bus bus) {
    if (bus.getConnects().isEmpty()) {
      bus.getConnects().addAll(Elements.connected(bus));
    }
  }

  public static void connect(Bus bus, Subsystem subsystem) {
    requireUnconnected(bus, subsystem);
    bus.getConnects().add(subsystem);
    SendUpdates.updateAll(Lookup.system(bus));
  }

  public static void disconnect(Bus bus, Subsystem subsystem) {
    SystemModel system = Lookup.system(bus);
    if (Elements.all(system, Bus.class).size() == 1 && Elements.connected(bus).size() == 1) {
      throw new Refusal("A model's only bus cannot connect nothing; delete the bus instead");
    }
    spellOutConnections(bus);
    bus.getConnects().remove(subsystem);
    SendUpdates.updateAll(system);
  }

  public static void reconnect(Bus bus, Subsystem old, Subsystem subsystem) {
    if (subsystem != old) {
      requireUnconnected(bus, subsystem);
      bus.getConnects().set(bus.getConnects().indexOf(old), subsystem);
      SendUpdates.updateAll(Lookup.system(bus));
    }
  }

  private static void requireUnconnected(Bus bus, Subsystem subsystem) {
    if (Elements.connected(bus).contains(subsystem)) {
      throw new Refusal(bus.getName() + " already connects " + subsystem.getName());
    }
  }

  public static boolean carriesFrames(Bus bus) {
    return bus.getKind() == BusKind.CAN && bus.getBitRate() != null;
  }

  /** With the first free one of the round identifiers, or else of all. */
  public static Frame addFrame(Bus bus) {
    if (!carriesFrames(bus)) {
      throw new Refusal("A frame needs a CAN bus with a bit rate");
    }
    Set<Long> taken = new HashSet<>();
    BusOrder.declaredFrames(bus).stream()
        .filter(other -> !other.isExtended() && other.getId() != null)
        .forEach(other -> taken.add(other.getId()));
    long last = org.allot.timing.problem.Frame.MAX_ID;
    long id =
        LongStream.concat(
                LongStream.iterate(
                    FIRST_IDENTIFIER, next -> next <= last, next -> next + IDENTIFIER_STEP),
                LongStream.rangeClosed(0, last))
            .filter(candidate -> !taken.contains(candidate))
            .findFirst()
            .orElseThrow(() -> new Refusal("No 11-bit identifier is free on " + bus.getName()));
    Frame frame = DspFactory.eINSTANCE.createFrame();
    frame.setBus(bus);
    frame.setId(id);
    frame.setPeriod(TimeValue.parse("100ms"));
    frame.setSize(MemoryValue.parse("8"));
    return DeclarationOrder.addNamed(Lookup.system(bus), frame);
  }
}
