package org.allot.timing.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.allot.timing.analysis.Violation.Rule;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Message;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Resolution;
import org.allot.timing.problem.Send;

/** Which messages the bus carries, when they respond, and the rules on both. */
final class BusAnalysis {
  /** 0 where there is none. */
  final long[] responses;

  private final Problem problem;
  private final List<Violation> violations;

  BusAnalysis(
      Problem problem, Allocation allocation, int[] subsystemOfTask, List<Violation> violations) {
    this.problem = problem;
    this.violations = violations;
    responses = new long[problem.messages().size()];
    BitSet sent = new BitSet();
    List<Send> sends = new ArrayList<>();
    for (Send send : allocation.sends()) {
      if (sent.get(send.message())) {
        report(Rule.MESSAGE_SENT_NEEDLESSLY, send.message(), "is sent more than once");
      } else {
        sent.set(send.message());
        sends.add(send);
      }
    }
    for (int m = 0; m < responses.length; m++) {
      checkNeed(m, sent.get(m), subsystemOfTask);
    }
    if (!(problem.bus() instanceof Bus.None)) {
      analyze(carried(sends));
    }
  }

  private void checkNeed(int index, boolean sent, int[] subsystemOfTask) {
    Message message = problem.messages().get(index);
    Set<Integer> homes = new HashSet<>();
    homes.add(subsystemOfTask[message.sender()]);
    message.receivers().forEach(task -> homes.add(subsystemOfTask[task]));
    boolean undecided = homes.remove(Analysis.NOWHERE);
    boolean crosses = homes.size() > 1;
    if (problem.bus() instanceof Bus.None && (crosses || sent)) {
      report(
          Rule.NO_BUS,
          index,
          (crosses ? "crosses subsystems" : "is sent") + ", but there is no bus");
    } else if (crosses && !sent) {
      report(Rule.MESSAGE_NOT_SENT, index, "crosses subsystems, but is not sent");
    } else if (sent && !crosses && !undecided) {
      report(Rule.MESSAGE_SENT_NEEDLESSLY, index, "is sent, but stays within one subsystem");
    }
  }

  /** Checks the slots, and returns the sends that have a response time. */
  private List<Send> carried(List<Send> sends) {
    if (!(problem.bus() instanceof Bus.Tdma tdma)) {
      sends.stream()
          .filter(send -> !send.slots().isEmpty())
          .forEach(
              send -> report(Rule.SLOTS, send.message(), "has slots, but the bus is not TDMA"));
      return sends;
    }
    Map<Integer, Integer> owners = new HashMap<>();
    for (int m = 0; m < responses.length; m++) {
      for (int slot : problem.messages().get(m).slots()) {
        owners.put(slot, m);
      }
    }
    List<Send> carried = new ArrayList<>();
    for (Send send : sends) {
      if (checkSlots(tdma, send, owners)) {
        carried.add(send);
      }
    }
    return carried;
  }

  private boolean checkSlots(Bus.Tdma tdma, Send send, Map<Integer, Integer> owners) {
    int m = send.message();
    Message message = problem.messages().get(m);
    Set<Integer> forbidden = new HashSet<>(message.notSlots());
    Set<Integer> own = new HashSet<>();
    boolean carried = true;
    for (int slot : send.slots()) {
      int owner = owners.computeIfAbsent(slot, key -> m);
      if (slot < 1 || slot > tdma.slots()) {
        carried = false;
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
      return false;
    }
    if (message.transmission() > tdma.slotLength()) {
      Resolution unit = problem.resolution();
      report(
          Rule.SLOTS,
          m,
          "takes "
              + unit.format(message.transmission())
              + ", a slot lasts "
              + unit.format(tdma.slotLength()));
      return false;
    }
    return carried;
  }

  private void analyze(List<Send> sends) {
    long[] times = ResponseTimes.ofMessages(problem, sends, Analysis.PATIENCE);
    for (int i = 0; i < times.length; i++) {
      int m = sends.get(i).message();
      Message message = problem.messages().get(m);
      responses[m] = times[i];
      if (times[i] > message.deadline()) {
        violations.add(
            new Violation(
                Rule.MESSAGE_DEADLINE,
                m,
                Analysis.miss(problem, message.name(), times[i], message.deadline())));
      }
    }
  }

  private void report(Rule rule, int message, String predicate) {
    violations.add(
        new Violation(rule, message, problem.messages().get(message).name() + " " + predicate));
  }
}
