package org.allot.timing.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.allot.timing.analysis.Violation.Rule;
import org.allot.timing.policy.Carrier;
import org.allot.timing.policy.Policy;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Message;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Resolution;
import org.allot.timing.problem.Send;

/** What one bus carries, when that responds, and the rules on both. */
final class BusAnalysis {
  final Map<Integer, Long> messageResponses = new HashMap<>();
  final Map<Integer, Long> frameResponses = new HashMap<>();
  final List<Transfer> transfers;

  private final Problem problem;
  private final int bus;
  private final List<Violation> violations;

  /** By TDMA slot. */
  private final Map<Integer, Integer> owners = new HashMap<>();

  /** The sends are of distinct messages. */
  BusAnalysis(Problem problem, int bus, List<Send> sends, List<Violation> violations) {
    this.problem = problem;
    this.bus = bus;
    this.violations = violations;
    for (int m = 0; m < problem.messages().size(); m++) {
      for (int slot : problem.messages().get(m).slots()) {
        owners.put(slot, m);
      }
    }
    List<Send> carried = new ArrayList<>();
    for (Send send : sends) {
      if (isCarried(send)) {
        carried.add(send);
      }
    }
    Carrier carrier = new Carrier(problem, bus, carried.stream().map(Send::message).toList());
    long[] responses = carrier.responses(carried, Analysis.PATIENCE);
    int[] order = carrier.order(carried);
    transfers =
        Arrays.stream(order)
            .mapToObj(item -> transfer(carrier, carried, item, responses[item]))
            .toList();
    transfers.forEach(this::note);
    if (problem.buses().get(bus) instanceof Bus.Can can
        && !carrier.arbitration().orElseThrow().isWithinLoad(order, order.length)) {
      violations.add(
          new Violation(
              Rule.BUS_LOAD, bus, bus, Analysis.overload(can.name(), load(), can.maxLoad())));
    }
  }

  double load() {
    return transfers.stream()
        .mapToDouble(
            transfer ->
                problem.buses().get(bus) instanceof Bus.Tdma tdma
                    ? (double) transfer.slots().size() / tdma.slots()
                    : (double) transfer.time() / transfer.period())
        .sum();
  }

  private Transfer transfer(Carrier carrier, List<Send> sends, int item, long response) {
    boolean isFrame = item >= sends.size();
    int index = isFrame ? carrier.frames().get(item - sends.size()) : sends.get(item).message();
    Policy policy = carrier.policy();
    return new Transfer(
        isFrame ? problem.frames().get(index).name() : problem.messages().get(index).name(),
        isFrame,
        index,
        policy.cost(item),
        policy.period(item),
        policy.limit(item),
        response,
        isFrame ? List.of() : sends.get(item).slots());
  }

  private void note(Transfer transfer) {
    (transfer.isFrame() ? frameResponses : messageResponses)
        .put(transfer.index(), transfer.response());
    if (transfer.response() > transfer.deadline()) {
      violations.add(
          new Violation(
              transfer.isFrame() ? Rule.FRAME_DEADLINE : Rule.MESSAGE_DEADLINE,
              transfer.index(),
              bus,
              Analysis.miss(
                  problem,
                  transfer.name() + NetworkAnalysis.on(problem, bus),
                  transfer.response(),
                  transfer.deadline())));
    }
  }

  /** Checks a send, and returns whether it has a response time. */
  private boolean isCarried(Send send) {
    int m = send.message();
    long time = Carrier.transmission(problem, bus, m);
    Bus declared = problem.buses().get(bus);
    if (time == Message.NO_TRANSMISSION) {
      boolean isTooLarge = declared instanceof Bus.Can can && can.hasBitRate();
      report(
          Rule.NO_BUS,
          m,
          (isTooLarge ? "fits no frame of " : "has no transmission time for ") + declared.name());
      return false;
    }
    if (!(declared instanceof Bus.Tdma tdma)) {
      if (!send.slots().isEmpty()) {
        report(Rule.SLOTS, m, "has slots, but the bus is not TDMA");
      }
      return true;
    }
    boolean hasSlots = checkSlots(tdma, send);
    if (!send.slots().isEmpty() && time > tdma.slotLength()) {
      Resolution unit = problem.resolution();
      report(
          Rule.SLOTS,
          m,
          "takes " + unit.format(time) + ", a slot lasts " + unit.format(tdma.slotLength()));
      return false;
    }
    return hasSlots;
  }

  /** Returns whether the send has slots, and all of them exist. */
  private boolean checkSlots(Bus.Tdma tdma, Send send) {
    int m = send.message();
    Message message = problem.messages().get(m);
    Set<Integer> forbidden = new HashSet<>(message.notSlots());
    Set<Integer> own = new HashSet<>();
    boolean exist = true;
    for (int slot : send.slots()) {
      int owner = owners.computeIfAbsent(slot, key -> m);
      if (slot < 1 || slot > tdma.slots()) {
        exist = false;
        report(Rule.SLOTS, m, "has slot " + slot + ", but the bus has slots 1 to " + tdma.slots());
      } else if (!own.add(slot)) {
        report(Rule.SLOTS, m, "has slot " + slot + " twice");
      } else if (owner != m) {
        report(
            Rule.SLOTS, m, "shares slot " + slot + " with " + problem.messages().get(owner).name());
      } else if (forbidden.contains(slot)) {
        report(Rule.SLOTS, m, "may not have slot " + slot);
      }
    }
    message.slots().stream()
        .filter(slot -> !own.contains(slot))
        .forEach(slot -> report(Rule.SLOTS, m, "lacks its reserved slot " + slot));
    if (send.slots().isEmpty()) {
      report(Rule.SLOTS, m, "has no slot");
    }
    return exist && !send.slots().isEmpty();
  }

  private void report(Rule rule, int message, String predicate) {
    violations.add(
        new Violation(
            rule, message, bus, problem.messages().get(message).name() + " " + predicate));
  }
}
