package org.allot.model.validation;

import static org.allot.model.dsp.DspPackage.Literals.MESSAGE__SIZE;
import static org.allot.model.dsp.DspPackage.Literals.MESSAGE__TRANSMISSION;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.allot.model.translation.Translation;
import org.allot.timing.policy.CanFrames;
import org.allot.timing.policy.Carrier;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Message;
import org.allot.timing.problem.Problem;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Warns of a message that cannot use some bus, which would silently confine its tasks. */
final class MessageRules {
  private record Obstacle(EStructuralFeature entry, String predicate) {}

  private final Translation source;
  private final Problem problem;
  private final Findings findings;

  /** The buses that connect subsystems. */
  private final int[] links;

  MessageRules(Translation source, Findings findings) {
    this.source = source;
    problem = source.problem();
    this.findings = findings;
    links =
        IntStream.range(0, problem.buses().size())
            .filter(bus -> !problem.buses().get(bus).subsystems().isEmpty())
            .toArray();
  }

  void check() {
    if (links.length > 0) {
      for (int message = 0; message < problem.messages().size(); message++) {
        // One subsystem sends nothing, so a first warning is enough until it gets a neighbour.
        if (checkMessage(message) && problem.subsystems().size() == 1) {
          return;
        }
      }
    } else if (!problem.messages().isEmpty()) {
      findings.add(
          Issue.NO_BUS,
          source.messages().get(0),
          (problem.buses().isEmpty() ? "The model has no bus" : "No bus connects subsystems")
              + ", so every message keeps its sender and receivers in one subsystem");
    }
  }

  /**
   * One warning names the first bus that is barred, and counts the others. Returns whether it has
   * warned.
   */
  private boolean checkMessage(int index) {
    Message message = problem.messages().get(index);
    int[] barred = Arrays.stream(links).filter(bus -> !canUse(index, bus)).toArray();
    if (barred.length > 0) {
      Obstacle obstacle = obstacle(index, barred[0]);
      String consequence =
          barred.length == links.length
              ? "must stay within one subsystem"
              : "cannot cross that bus"
                  + (barred.length > 1 ? ", nor " + (barred.length - 1) + " more" : "");
      findings.add(
          Issue.MESSAGE_STAYS_LOCAL,
          source.messages().get(index),
          obstacle.entry(),
          message.name() + " " + obstacle.predicate() + ", so it " + consequence);
    }
    for (int bus : links) {
      if (message.size() == Message.NO_SIZE
          && canUse(index, bus)
          && problem.buses().get(bus) instanceof Bus.Can can
          && can.hasBitRate()
          && message.transmission() > longestFrame(can)) {
        findings.add(
            Issue.LONGER_THAN_FRAME,
            source.messages().get(index),
            MESSAGE__TRANSMISSION,
            message.name()
                + " takes longer than the longest frame on "
                + can.name()
                + ", "
                + format(longestFrame(can))
                + ", but counts as one frame that nothing interrupts; make it a message per frame");
        return true;
      }
    }
    return barred.length > 0;
  }

  private long longestFrame(Bus.Can can) {
    return CanFrames.time(
        can, problem.resolution(), CanFrames.mostBytes(can, false), can.extended(), false);
  }

  private boolean canUse(int message, int bus) {
    long time = Carrier.transmission(problem, bus, message);
    return time != Message.NO_TRANSMISSION
        && time <= problem.messages().get(message).deadline()
        && !(problem.buses().get(bus) instanceof Bus.Tdma tdma && time > tdma.slotLength());
  }

  private Obstacle obstacle(int index, int bus) {
    Message message = problem.messages().get(index);
    Bus declared = problem.buses().get(bus);
    long time = Carrier.transmission(problem, bus, index);
    String on = problem.buses().size() > 1 ? " on " + declared.name() : "";
    String late =
        "takes longer than its deadline, "
            + format(message.deadline())
            + (on.isEmpty() ? "" : "," + on);
    if (declared instanceof Bus.Can can && can.hasBitRate() && message.size() != Message.NO_SIZE) {
      return new Obstacle(
          MESSAGE__SIZE,
          time == Message.NO_TRANSMISSION
              ? "is larger than a frame on "
                  + can.name()
                  + ", "
                  + CanFrames.mostBytes(can, false)
                  + " bytes"
              : late);
    } else if (time == Message.NO_TRANSMISSION) {
      return new Obstacle(
          MESSAGE__SIZE,
          "has no transmission, which "
              + declared.name()
              + " needs"
              + (declared instanceof Bus.Can ? " without a bitRate" : ""));
    }
    return new Obstacle(
        MESSAGE__TRANSMISSION,
        declared instanceof Bus.Tdma tdma && time > tdma.slotLength()
            ? "takes longer than a slot" + on + ", " + format(tdma.slotLength())
            : late);
  }

  private String format(long time) {
    return problem.resolution().format(time);
  }
}
