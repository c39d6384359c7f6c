package org.allot.timing.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.allot.timing.analysis.Violation.Rule;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Routes;
import org.allot.timing.problem.Send;

/** The rules on which buses a message is sent on. */
final class NetworkAnalysis {
  private final Problem problem;
  private final List<Violation> violations;
  private final List<BusAnalysis> buses = new ArrayList<>();

  NetworkAnalysis(
      Problem problem,
      Routes routes,
      Allocation allocation,
      int[] subsystemOfTask,
      List<Violation> violations) {
    this.problem = problem;
    this.violations = violations;
    Map<Integer, BitSet> busesOfMessage = new HashMap<>();
    List<List<Send>> sendsOfBus = new ArrayList<>();
    problem.buses().forEach(bus -> sendsOfBus.add(new ArrayList<>()));
    for (Send send : allocation.sends()) {
      BitSet used = busesOfMessage.computeIfAbsent(send.message(), key -> new BitSet());
      if (used.get(send.bus())) {
        report(
            Rule.MESSAGE_SENT_NEEDLESSLY,
            send.message(),
            send.bus(),
            "is sent more than once" + on(problem, send.bus()));
      } else {
        used.set(send.bus());
        if (!sendsOfBus.isEmpty()) {
          sendsOfBus.get(send.bus()).add(send);
        }
      }
    }
    for (int m = 0; m < problem.messages().size(); m++) {
      checkNeed(m, routes, busesOfMessage.getOrDefault(m, new BitSet()), subsystemOfTask);
    }
    for (int bus = 0; bus < sendsOfBus.size(); bus++) {
      buses.add(new BusAnalysis(problem, bus, sendsOfBus.get(bus), violations));
    }
  }

  /** " on Body", or nothing where there is one bus. */
  static String on(Problem problem, int bus) {
    return problem.buses().size() > 1 ? " on " + problem.buses().get(bus).name() : "";
  }

  BusAnalysis bus(int index) {
    return buses.get(index);
  }

  /** 0 where there is none. */
  long response(int message, int bus) {
    return buses.get(bus).messageResponses.getOrDefault(message, 0L);
  }

  private void checkNeed(int index, Routes routes, BitSet sent, int[] subsystemOfTask) {
    int[] ends =
        problem.messages().get(index).ends().stream().mapToInt(Integer::intValue).toArray();
    BitSet needed = new BitSet();
    if (!routes.collect(ends, subsystemOfTask, needed)) {
      report(Rule.NO_BUS, index, Violation.NO_BUS, missingRoute(routes, ends, subsystemOfTask));
      return;
    }
    if (problem.buses().isEmpty() && !sent.isEmpty()) {
      report(Rule.NO_BUS, index, Violation.NO_BUS, "is sent, but there is no bus");
      return;
    }
    boolean isDecided =
        Arrays.stream(ends).allMatch(task -> subsystemOfTask[task] != Analysis.NOWHERE);
    for (int bus = needed.nextSetBit(0); bus >= 0; bus = needed.nextSetBit(bus + 1)) {
      if (!sent.get(bus)) {
        report(
            Rule.MESSAGE_NOT_SENT,
            index,
            bus,
            "crosses subsystems, but is not sent" + on(problem, bus));
      }
    }
    for (int bus = sent.nextSetBit(0); bus >= 0 && isDecided; bus = sent.nextSetBit(bus + 1)) {
      if (!needed.get(bus)) {
        String reason = needed.isEmpty() ? "stays within one subsystem" : "does not cross that bus";
        report(
            Rule.MESSAGE_SENT_NEEDLESSLY,
            index,
            bus,
            "is sent" + on(problem, bus) + ", but " + reason);
      }
    }
  }

  private String missingRoute(Routes routes, int[] ends, int[] subsystemOfTask) {
    if (problem.buses().isEmpty()) {
      return "crosses subsystems, but there is no bus";
    }
    int[] homes =
        Arrays.stream(ends).map(task -> subsystemOfTask[task]).filter(home -> home >= 0).toArray();
    int cutOff =
        Arrays.stream(homes)
            .filter(home -> !routes.connects(homes[0], home))
            .findFirst()
            .orElseThrow();
    return "has no route between "
        + problem.subsystems().get(homes[0]).name()
        + " and "
        + problem.subsystems().get(cutOff).name();
  }

  private void report(Rule rule, int message, int bus, String predicate) {
    violations.add(
        new Violation(
            rule, message, bus, problem.messages().get(message).name() + " " + predicate));
  }
}
