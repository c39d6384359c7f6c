package org.allot.exchange.output;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.allot.dsl.text.Names;
import org.allot.exchange.draft.DraftFrame;
import org.allot.exchange.draft.Origin;
import org.allot.exchange.draft.Phrases;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Limits;

/** Writes the buses and their frames. */
final class BusWriter {
  private final BusPlan network;
  private final List<String> subsystems;
  private final Times times;
  private final DspText script;
  private final List<String> names = new ArrayList<>();

  BusWriter(BusPlan network, EcuPlan platform, Times times, DspText script) {
    this.network = network;
    subsystems = platform.subsystemNames();
    this.times = times;
    this.script = script;
  }

  /** Returns their names as they are spelt. */
  List<String> writeBuses() {
    Namespace buses = new Namespace();
    for (BusPlan.PlannedBus line : network.lines()) {
      String name = buses.claim(line.bus().name());
      names.add(name);
      List<Integer> ends = line.bus().subsystems();
      List<String> entries = new ArrayList<>();
      if (ends.size() > 1 && (network.lines().size() > 1 || ends.size() < subsystems.size())) {
        entries.add(
            ends.stream()
                .map(end -> Names.quote(subsystems.get(end)))
                .collect(Collectors.joining(", ", "connects ", "")));
      }
      String kind = "tokenRing";
      if (line.bus() instanceof Bus.Can can) {
        kind = "can";
        addCan(can, entries);
      } else if (line.bus() instanceof Bus.Tdma tdma) {
        kind = "tdma";
        BigDecimal length = BigDecimal.valueOf(tdma.slotLength());
        entries.add("slots " + tdma.slots());
        entries.add("slotLength " + times.up(length, "slot length", line.origin(), line.notes()));
      }
      script.comment(line.notes());
      script.declare("bus " + kind + " " + name, entries);
    }
    return names;
  }

  private static void addCan(Bus.Can can, List<String> entries) {
    entries.add("bitRate " + rate(can.bitRate()));
    if (can.hasDataRate()) {
      entries.add("dataRate " + rate(can.dataRate()));
    }
    if (can.extended()) {
      entries.add("extended");
    }
    if (can.maxLoad() < Limits.FULL_LOAD) {
      entries.add("maxLoad " + can.maxLoad() + "%");
    }
  }

  private static String rate(long rate) {
    if (rate % 1_000_000 == 0) {
      return rate / 1_000_000 + "M";
    }
    return rate % 1000 == 0 ? rate / 1000 + "k" : Long.toString(rate);
  }

  /** Frames share their namespace with tasks and messages. */
  void writeFrames(Namespace elements) {
    for (int index = 0; index < names.size(); index++) {
      BusPlan.PlannedBus line = network.lines().get(index);
      script.line("");
      for (DraftFrame frame : line.frames()) {
        String prefix = elements.isTaken(frame.name()) ? Names.unquote(names.get(index)) + "_" : "";
        boolean isFd = line.bus() instanceof Bus.Can can && can.hasDataRate();
        List<String> entries = entries(frame, isFd);
        script.comment(frame.notes());
        script.declare(
            "frame " + elements.claim(prefix + frame.name()) + " on " + names.get(index), entries);
      }
    }
  }

  private List<String> entries(DraftFrame frame, boolean onFd) {
    Origin origin = frame.origin();
    List<String> entries = new ArrayList<>();
    entries.add("id 0x" + Integer.toHexString(frame.id()).toUpperCase(Locale.ROOT));
    entries.add("period " + times.down(frame.period(), "period", origin, frame.notes()));
    BigDecimal deadline = frame.deadline().orElse(frame.period());
    if (deadline.compareTo(frame.period()) < 0) {
      entries.add("deadline " + times.down(deadline, "deadline", origin, frame.notes()));
    } else if (deadline.compareTo(frame.period()) > 0) {
      frame
          .notes()
          .warn(
              origin,
              "The deadline of frame " + Phrases.quote(frame.name()) + " is cut to its period");
    }
    if (frame.jitter().signum() > 0) {
      entries.add("jitter " + times.up(frame.jitter(), "jitter", origin, frame.notes()));
    }
    entries.add("size " + frame.bytes());
    if (frame.extended()) {
      entries.add("extended");
    }
    if (onFd && !frame.fd()) {
      entries.add("classic");
    }
    return entries;
  }
}
