package org.allot.timing.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Frame;
import org.allot.timing.problem.Problem;

/**
 * Messages that rank between two frames of a CAN bus, and the identifiers that would put them
 * there.
 *
 * @param above the frame that they follow, if any
 * @param below the frame that follows them, if any
 * @param first the lowest free identifier of the width that the bus gives to messages
 * @param last the highest; below {@code first} if there is none
 * @param messages highest priority first
 */
public record IdentifierGap(
    int bus,
    Optional<Frame> above,
    Optional<Frame> below,
    int first,
    int last,
    List<Integer> messages) {
  public IdentifierGap {
    messages = List.copyOf(messages);
  }

  static List<IdentifierGap> of(Problem problem, int bus, List<Transfer> traffic) {
    List<IdentifierGap> gaps = new ArrayList<>();
    if (problem.buses().get(bus) instanceof Bus.Can can
        && traffic.stream().anyMatch(Transfer::isFrame)) {
      Optional<Frame> above = Optional.empty();
      List<Integer> messages = new ArrayList<>();
      for (Transfer transfer : traffic) {
        if (!transfer.isFrame()) {
          messages.add(transfer.index());
          continue;
        }
        Optional<Frame> below = Optional.of(problem.frames().get(transfer.index()));
        if (!messages.isEmpty()) {
          gaps.add(between(bus, can.extended(), above, below, messages));
          messages.clear();
        }
        above = below;
      }
      if (!messages.isEmpty()) {
        gaps.add(between(bus, can.extended(), above, Optional.empty(), messages));
      }
    }
    return gaps;
  }

  private static IdentifierGap between(
      int bus,
      boolean extended,
      Optional<Frame> above,
      Optional<Frame> below,
      List<Integer> messages) {
    int first = Frame.firstIdFrom(above.map(frame -> frame.arbitration() + 1).orElse(0L), extended);
    int end = Frame.firstIdFrom(below.map(Frame::arbitration).orElse(Long.MAX_VALUE), extended);
    return new IdentifierGap(bus, above, below, first, end - 1, messages);
  }

  public int free() {
    return last - first + 1;
  }

  /** Whether frames would have to be renumbered to make room for the messages. */
  public boolean isCrowded() {
    return free() < messages.size();
  }

  /** An identifier as people write it: "0x1A0". */
  public static String format(int id) {
    return "0x" + Integer.toHexString(id).toUpperCase(Locale.ROOT);
  }

  /** "between Speed (0x1A0) and Gear (0x1B0)". */
  public String position() {
    Optional<String> after = above.map(IdentifierGap::label);
    Optional<String> before = below.map(IdentifierGap::label);
    if (after.isPresent() && before.isPresent()) {
      return "between " + after.get() + " and " + before.get();
    }
    return after.map(label -> "after " + label).orElseGet(() -> "before " + before.orElseThrow());
  }

  private static String label(Frame frame) {
    return frame.name() + " (" + format(frame.id()) + ")";
  }

  /** The caveat of a crowded gap, without a full stop. */
  public String caveat(Problem problem) {
    return messages.stream()
            .map(m -> problem.messages().get(m).name())
            .collect(Collectors.joining(", "))
        + (messages.size() == 1 ? " belongs " : " belong ")
        + position()
        + " on "
        + problem.buses().get(bus).name()
        + ", where "
        + (free() == 0
            ? "no identifier is"
            : free() == 1 ? "only 1 identifier is" : "only " + free() + " identifiers are")
        + " free";
  }
}
