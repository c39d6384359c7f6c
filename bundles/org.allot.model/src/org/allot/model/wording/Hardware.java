package org.allot.model.wording;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.analysis.IdentifierGap;
import org.allot.timing.analysis.Transfer;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.EcuType;
import org.allot.timing.problem.Frame;
import org.allot.timing.problem.Limits;
import org.allot.timing.problem.Problem;

/** ECUs, cores and buses in words. An ECU is an index into the analysed allocation. */
public final class Hardware {
  private Hardware() {}

  /** "Front1", or "Front1, core 2" where there are several. Cores are counted from 0. */
  public static String core(Analysis analysis, int ecu, int core) {
    String name = analysis.allocation().ecus().get(ecu).name();
    return cores(analysis, ecu) == 1 ? name : name + ", core " + (core + 1);
  }

  /** Those of its type, or more if a broken allocation fills more. */
  public static int cores(Analysis analysis, int ecu) {
    Ecu installed = analysis.allocation().ecus().get(ecu);
    return Math.max(type(analysis, ecu).cores(), installed.cores().size());
  }

  /** The {@link #core} of a task, or "no ECU". */
  public static String home(Analysis analysis, int task) {
    return analysis.ecuOf(task).isEmpty()
        ? "no ECU"
        : core(analysis, analysis.ecuOf(task).getAsInt(), analysis.coreOf(task).orElseThrow());
  }

  /** "on Front1, core 2 · response 2 ms · slack 6 ms", or "not placed". */
  public static String placement(Analysis analysis, int task) {
    if (analysis.ecuOf(task).isEmpty()) {
      return "not placed";
    }
    return "on "
        + home(analysis, task)
        + Figures.DOT
        + Response.ofTask(analysis, task)
            .map(response -> response.describe("response"))
            .orElse("no WCET there");
  }

  /** "load 40.0 %, 12.5 % · memory 2 of 64 KiB · cost 12.50", with a load for each core. */
  public static String ecu(Analysis analysis, int ecu) {
    List<String> parts = new ArrayList<>();
    parts.add(
        IntStream.range(0, cores(analysis, ecu))
            .mapToObj(core -> Figures.percent(analysis.load(ecu, core)))
            .collect(Collectors.joining(", ", "load ", "")));
    if (type(analysis, ecu).hasMemoryLimit() && analysis.memory(ecu) > 0) {
      parts.add("memory " + memory(analysis, ecu));
    }
    parts.add("cost " + Figures.cost(analysis.problem(), type(analysis, ecu).cost()));
    return String.join(Figures.DOT, parts);
  }

  /** "2 of 64 KiB", or "2 KiB" where there is no limit. */
  public static String memory(Analysis analysis, int ecu) {
    EcuType type = type(analysis, ecu);
    long used = analysis.memory(ecu);
    return type.hasMemoryLimit() ? Figures.bytes(used, type.memory()) : Figures.bytes(used);
  }

  /** "load 40.0 %", and " of 80 %" where it has a limit. */
  public static String coreLoad(Analysis analysis, int ecu, int core) {
    return load(analysis.load(ecu, core), type(analysis, ecu).maxLoad());
  }

  /** "load 40.0 %", and " of 60 %" where it has a limit. */
  public static String busLoad(Analysis analysis, int bus) {
    return load(analysis.busLoad(bus), maxLoad(analysis.problem().buses().get(bus)));
  }

  /** "3 messages and 12 frames", or "nothing". */
  public static String traffic(Analysis analysis, int bus) {
    long frames = analysis.traffic(bus).stream().filter(Transfer::isFrame).count();
    long messages = analysis.traffic(bus).size() - frames;
    if (frames == 0) {
      return messages == 0 ? "nothing" : Figures.count(messages, "message");
    }
    return (messages == 0 ? "" : Figures.count(messages, "message") + " and ")
        + Figures.count(frames, "frame");
  }

  /** In percent. */
  public static int maxLoad(Bus bus) {
    return bus instanceof Bus.Can can ? can.maxLoad() : Limits.FULL_LOAD;
  }

  private static String load(double share, int maxLoad) {
    return "load "
        + Figures.percent(share)
        + (maxLoad < Limits.FULL_LOAD ? " of " + maxLoad + " %" : "");
  }

  /** "CAN FD, 500 kbit/s and 2 Mbit/s", "CAN", "TDMA" or "token ring". */
  public static String kind(Bus bus) {
    if (bus instanceof Bus.Can can) {
      String rate = can.hasBitRate() ? ", " + Figures.rate(can.bitRate()) : "";
      return can.hasDataRate()
          ? "CAN FD" + rate + " and " + Figures.rate(can.dataRate())
          : "CAN" + rate;
    }
    return bus instanceof Bus.Tdma ? "TDMA" : "token ring";
  }

  /** Where each message of a bus belongs among its frames; empty on a bus without frames. */
  public static Map<Integer, IdentifierGap> gapsByMessage(Analysis analysis, int bus) {
    Map<Integer, IdentifierGap> gaps = new HashMap<>();
    for (IdentifierGap gap : analysis.identifierGaps(bus)) {
      gap.messages().forEach(message -> gaps.put(message, gap));
    }
    return gaps;
  }

  /**
   * A frame's identifier, or those that a message may get; empty on a bus without frames.
   *
   * @param gaps the {@link #gapsByMessage} of its bus
   */
  public static String identifier(
      Problem problem, Transfer transfer, Map<Integer, IdentifierGap> gaps) {
    if (transfer.isFrame()) {
      Frame frame = problem.frames().get(transfer.index());
      // Eight digits tell an extended identifier from a short one of the same value.
      return frame.extended()
          ? String.format(Locale.ROOT, "0x%08X", frame.id())
          : IdentifierGap.format(frame.id());
    }
    IdentifierGap gap = gaps.get(transfer.index());
    return gap == null ? "" : identifiers(gap);
  }

  /** The identifiers that are free in a gap: "0x1A1 to 0x1AF", "0x1A1" or "none free". */
  public static String identifiers(IdentifierGap gap) {
    if (gap.free() <= 0) {
      return "none free";
    }
    String first = IdentifierGap.format(gap.first());
    return gap.free() == 1 ? first : first + " to " + IdentifierGap.format(gap.last());
  }

  private static EcuType type(Analysis analysis, int ecu) {
    Problem problem = analysis.problem();
    return problem.ecuTypes().get(analysis.allocation().ecus().get(ecu).type());
  }
}
