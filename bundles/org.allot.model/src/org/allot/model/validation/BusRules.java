package org.allot.model.validation;

import static org.allot.model.dsp.DspPackage.Literals.BUS__BIT_RATE;
import static org.allot.model.dsp.DspPackage.Literals.BUS__CONNECTS;
import static org.allot.model.dsp.DspPackage.Literals.BUS__DATA_RATE;
import static org.allot.model.dsp.DspPackage.Literals.BUS__EXTENDED;
import static org.allot.model.dsp.DspPackage.Literals.BUS__MAX_LOAD;
import static org.allot.model.dsp.DspPackage.Literals.BUS__SLOTS;
import static org.allot.model.dsp.DspPackage.Literals.FRAME__BUS;
import static org.allot.model.dsp.DspPackage.Literals.FRAME__DEADLINE;
import static org.allot.model.dsp.DspPackage.Literals.FRAME__ID;
import static org.allot.model.dsp.DspPackage.Literals.FRAME__SIZE;
import static org.allot.timing.problem.Frame.MAX_EXTENDED_ID;
import static org.allot.timing.problem.Frame.MAX_ID;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.allot.model.Elements;
import org.allot.model.dsp.Bus;
import org.allot.model.dsp.BusKind;
import org.allot.model.dsp.Frame;
import org.allot.model.dsp.Named;
import org.allot.model.dsp.Subsystem;
import org.allot.model.dsp.SystemModel;
import org.allot.model.dsp.TimeUnit;
import org.allot.model.values.Numbers;
import org.allot.timing.policy.CanFrames;
import org.allot.timing.problem.Limits;

/** Buses and their frames are well-formed, and there is one way between any two subsystems. */
final class BusRules {
  /** No CAN bus is this slow, so the user has left out a unit. */
  private static final long IMPLAUSIBLE_RATE = 1_000;

  /** What a CAN database adds to an identifier of 29 bits. */
  private static final long DBC_EXTENDED_FLAG = 1L << 31;

  private record Identifier(Bus bus, boolean extended, long id) {}

  private final SystemModel model;
  private final Findings findings;

  /** The forest of the subsystems and the buses that are checked. */
  private final Map<Named, List<Named>> neighbours = new HashMap<>();

  private final Map<Identifier, Frame> owners = new HashMap<>();
  private final Set<Bus> withFrames = new HashSet<>();

  BusRules(SystemModel model, Findings findings) {
    this.model = model;
    this.findings = findings;
  }

  void check() {
    Elements.all(model, Frame.class).forEach(this::checkFrame);
    List<Bus> buses = Elements.all(model, Bus.class);
    for (Bus bus : buses) {
      checkSlots(bus);
      checkCan(bus);
      checkEnds(bus);
      if (buses.size() > 1 && bus.getConnects().isEmpty() && !withFrames.contains(bus)) {
        findings.add(
            Issue.NO_EFFECT,
            bus,
            Findings.subject(bus) + " connects nothing: with several buses, each needs 'connects'");
      }
    }
    if (model.getTimeUnit() == TimeUnit.MS) {
      buses.stream()
          .filter(BusRules::carriesFrames)
          .findFirst()
          .ifPresent(
              bus ->
                  findings.add(
                      Issue.COARSE_TIME_UNIT,
                      bus,
                      BUS__BIT_RATE,
                      "With timeUnit ms, each frame counts as at least 1 ms; declare timeUnit us and give bare times their unit",
                      "us"));
    }
  }

  private static boolean carriesFrames(Bus bus) {
    return bus.getKind() == BusKind.CAN && bus.getBitRate() != null;
  }

  private void checkSlots(Bus bus) {
    Integer slots = bus.getSlots();
    if (bus.getKind() != BusKind.TDMA) {
      if (slots != null || bus.getSlotLength() != null) {
        findings.add(Issue.NO_EFFECT, bus, "slots and slotLength count only on a tdma bus");
      }
      return;
    }
    if (slots == null) {
      findings.add(Issue.MISSING, bus, Findings.subject(bus) + " has no slots");
    } else if (slots < 1 || slots > Limits.MAX_SLOTS) {
      findings.add(
          slots < 1 ? Issue.OUT_OF_RANGE : Issue.LIMIT,
          bus,
          BUS__SLOTS,
          "A bus has between 1 and " + SizeRules.grouped(Limits.MAX_SLOTS) + " slots");
    }
    if (bus.getSlotLength() == null) {
      findings.add(Issue.MISSING, bus, Findings.subject(bus) + " has no slotLength");
    }
  }

  private void checkCan(Bus bus) {
    if (bus.getKind() != BusKind.CAN) {
      Stream.of(BUS__BIT_RATE, BUS__DATA_RATE, BUS__EXTENDED, BUS__MAX_LOAD)
          .filter(bus::eIsSet)
          .forEach(
              entry ->
                  findings.add(
                      Issue.WRONG_BUS, bus, entry, "Only a can bus has '" + entry.getName() + "'"));
      return;
    }
    Long bitRate = bus.getBitRate();
    Long dataRate = bus.getDataRate();
    if (bitRate == null) {
      if (dataRate != null) {
        findings.add(Issue.MISSING, bus, Findings.subject(bus) + " has a dataRate, but no bitRate");
      } else if (bus.isExtended()) {
        findings.add(Issue.NO_EFFECT, bus, BUS__EXTENDED, "extended counts only with a bitRate");
      }
      return;
    }
    if (bitRate < 1) {
      findings.add(Issue.OUT_OF_RANGE, bus, BUS__BIT_RATE, "A bitRate must be above zero");
    } else if (bitRate > Limits.MAX_BIT_RATE) {
      findings.add(
          Issue.OUT_OF_RANGE,
          bus,
          BUS__BIT_RATE,
          "A bitRate is at most "
              + Numbers.spellRate(Limits.MAX_BIT_RATE)
              + "; the faster data phase of CAN FD is its dataRate");
    } else if (dataRate != null && dataRate < bitRate) {
      findings.add(
          Issue.OUT_OF_RANGE,
          bus,
          BUS__DATA_RATE,
          "A dataRate is at least the bitRate, " + Numbers.spellRate(bitRate));
    } else if (dataRate != null && dataRate > Limits.MAX_DATA_RATE) {
      findings.add(
          Issue.LIMIT,
          bus,
          BUS__DATA_RATE,
          "A dataRate is at most " + Numbers.spellRate(Limits.MAX_DATA_RATE));
    } else if (bitRate <= IMPLAUSIBLE_RATE) {
      String meant = Numbers.spellRate(bitRate * 1_000);
      findings.add(
          Issue.AMBIGUOUS_NUMBER,
          bus,
          BUS__BIT_RATE,
          "This is " + bitRate + " bits per second; for kbit/s write " + meant,
          meant);
    }
  }

  private void checkEnds(Bus bus) {
    List<Subsystem> ends = bus.getConnects().stream().distinct().toList();
    if (ends.size() == 1) {
      findings.add(
          Issue.OUT_OF_RANGE, bus, BUS__CONNECTS, "A bus connects at least two subsystems");
    }
    Map<Named, Named> towardsBus = new HashMap<>(Map.of(bus, bus));
    neighbours.put(bus, new ArrayList<>());
    for (Subsystem end : ends) {
      if (towardsBus.containsKey(end)) {
        List<String> cycle = new ArrayList<>(List.of(bus.getName()));
        for (Named step = end; step != bus; step = towardsBus.get(step)) {
          cycle.add(step.getName());
        }
        cycle.add(bus.getName());
        findings.add(
            Issue.BUS_CYCLE,
            bus,
            BUS__CONNECTS,
            bus.getConnects().indexOf(end),
            "The buses form a cycle, "
                + String.join(" - ", cycle)
                + ", but a message must have one route");
        return;
      }
      reach(end, bus, towardsBus);
      neighbours.get(bus).add(end);
      neighbours.computeIfAbsent(end, key -> new ArrayList<>()).add(bus);
    }
  }

  /**
   * Notes for all that hangs on a node which way leads back. The limit on buses bounds the depth.
   */
  private void reach(Named node, Named from, Map<Named, Named> back) {
    if (!back.containsKey(node)) {
      back.put(node, from);
      neighbours.getOrDefault(node, List.of()).forEach(next -> reach(next, node, back));
    }
  }

  private void checkFrame(Frame frame) {
    ValueRules.checkDeadline(findings, frame, FRAME__DEADLINE, frame.getPeriod(), "its period");
    Bus bus = frame.getBus();
    if (bus == null || bus.eIsProxy()) {
      return;
    }
    // One mistake in a bus gives one error, however many frames it has.
    if (withFrames.add(bus) && !carriesFrames(bus)) {
      findings.add(
          Issue.WRONG_BUS,
          frame,
          FRAME__BUS,
          "A frame needs a can bus with a bitRate, but "
              + bus.getName()
              + (bus.getKind() == BusKind.CAN
                  ? " has no bitRate"
                  : " is a " + bus.getKind().getLiteral() + " bus"));
    }
    if (frame.getId() != null) {
      checkId(frame, frame.getId());
    }
    if (frame.getSize() != null && carriesFrames(bus)) {
      checkSize(frame, bus.getDataRate() != null);
    }
  }

  private void checkId(Frame frame, long id) {
    if (id >= DBC_EXTENDED_FLAG && id - DBC_EXTENDED_FLAG <= MAX_EXTENDED_ID) {
      String meant = Numbers.spellIdentifier(id - DBC_EXTENDED_FLAG);
      findings.add(
          Issue.OUT_OF_RANGE,
          frame,
          FRAME__ID,
          "Bit 31 is how a CAN database marks a long identifier; write id " + meant + " extended",
          frame.isExtended() ? meant : meant + " extended");
    } else if (id < 0 || id > (frame.isExtended() ? MAX_EXTENDED_ID : MAX_ID)) {
      findings.add(
          Issue.OUT_OF_RANGE,
          frame,
          FRAME__ID,
          "An id is at most "
              + Numbers.spellIdentifier(MAX_ID)
              + ", or "
              + Numbers.spellIdentifier(MAX_EXTENDED_ID)
              + " with 'extended'");
    } else {
      Frame owner =
          owners.computeIfAbsent(
              new Identifier(frame.getBus(), frame.isExtended(), id), key -> frame);
      if (owner != frame) {
        findings.add(
            Issue.DUPLICATE_ID,
            frame,
            FRAME__ID,
            owner.getName()
                + " already has the id "
                + Numbers.spellIdentifier(id)
                + " on "
                + frame.getBus().getName());
      }
    }
  }

  private void checkSize(Frame frame, boolean onFd) {
    boolean classic = frame.isClassic() || !onFd;
    int most = classic ? CanFrames.CLASSIC_BYTES : CanFrames.FD_BYTES;
    if (frame.getSize().bytes().compareTo(BigDecimal.valueOf(most)) > 0) {
      findings.add(
          Issue.OUT_OF_RANGE,
          frame,
          FRAME__SIZE,
          "A "
              + (classic ? "classic" : "CAN FD")
              + " frame holds at most "
              + most
              + " bytes"
              + (onFd ? "" : "; a dataRate makes " + frame.getBus().getName() + " a CAN FD bus"));
    }
  }
}
