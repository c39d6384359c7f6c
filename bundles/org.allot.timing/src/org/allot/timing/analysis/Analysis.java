package org.allot.timing.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Chain;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Resolution;

/**
 * An allocation with all that follows from it: cost, response times, latencies and violations. This
 * is the one judge of allocations, and accepts partial and broken ones.
 *
 * <p>A response time above its deadline is that of the first job. It is {@link
 * ResponseTimes#TOO_LATE} where that job does not end within {@value #PATIENCE} deadlines.
 */
public final class Analysis {
  static final int PATIENCE = 100;
  static final int NOWHERE = -1;

  private final Problem problem;
  private final Allocation allocation;
  private final TaskAnalysis tasks;
  private final BusAnalysis bus;
  private final List<Optional<Latency>> latencies = new ArrayList<>();
  private final List<Violation> violations;

  private Analysis(Problem problem, Allocation allocation) {
    this.problem = problem;
    this.allocation = allocation;
    List<Violation> found = new ArrayList<>();
    new HardwareRules(problem, allocation, found).check();
    tasks = new TaskAnalysis(problem, allocation, found);
    bus = new BusAnalysis(problem, allocation, tasks.subsystemOfTask, found);
    for (int c = 0; c < problem.chains().size(); c++) {
      latencies.add(analyzeChain(c, found));
    }
    violations = List.copyOf(found);
  }

  public static Analysis of(Problem problem, Allocation allocation) {
    return new Analysis(problem, allocation);
  }

  private Optional<Latency> analyzeChain(int index, List<Violation> found) {
    Chain chain = problem.chains().get(index);
    Latency latency =
        Latency.of(problem, chain, tasks.subsystemOfTask, tasks.responses, bus.responses);
    if (latency.parts().stream().anyMatch(part -> part.time() == 0)) {
      return Optional.empty();
    }
    if (latency.total() > chain.deadline()) {
      found.add(
          new Violation(
              Violation.Rule.CHAIN_DEADLINE,
              index,
              miss(problem, "Chain " + chain.name(), latency.total(), chain.deadline())));
    }
    return Optional.of(latency);
  }

  static String miss(Problem problem, String who, long response, long deadline) {
    Resolution unit = problem.resolution();
    if (response == ResponseTimes.TOO_LATE) {
      return who + " is starved by overload, deadline " + unit.format(deadline);
    }
    return who
        + " responds after "
        + unit.format(response)
        + ", deadline "
        + unit.format(deadline)
        + " ("
        + unit.format(response - deadline)
        + " late)";
  }

  public Problem problem() {
    return problem;
  }

  public Allocation allocation() {
    return allocation;
  }

  public long cost() {
    return allocation.cost(problem);
  }

  /** Broken rules and omissions. */
  public List<Violation> violations() {
    return violations;
  }

  /** Whether the allocation is complete and obeys every rule. */
  public boolean isValid() {
    return violations.isEmpty();
  }

  /** The index of the task's ECU in the allocation; empty if it has none. */
  public OptionalInt ecuOf(int task) {
    return tasks.ecuOfTask[task] == NOWHERE
        ? OptionalInt.empty()
        : OptionalInt.of(tasks.ecuOfTask[task]);
  }

  /** Empty for a task that is not placed, or whose ECU type has no WCET for it. */
  public OptionalLong taskResponse(int task) {
    return known(tasks.responses[task]);
  }

  /** Empty for a message that the bus does not carry. */
  public OptionalLong messageResponse(int message) {
    return known(bus.responses[message]);
  }

  /** Empty while a response time on the chain's path is. */
  public Optional<Latency> latency(int chain) {
    return latencies.get(chain);
  }

  /** The utilization of an ECU of the allocation, for display: no verdict rests on it. */
  public double load(int ecu) {
    Ecu installed = allocation.ecus().get(ecu);
    return installed.tasks().stream()
        .map(problem.tasks()::get)
        .mapToDouble(task -> (double) task.wcet(installed.type()) / task.period())
        .sum();
  }

  /** The bytes in use on an ECU of the allocation. */
  public long memory(int ecu) {
    return HardwareRules.memory(problem, allocation.ecus().get(ecu));
  }

  /** The share of time in which the bus is busy, or of TDMA slots that are sent in; for display. */
  public double busLoad() {
    return allocation.sends().stream()
        .mapToDouble(
            send ->
                problem.bus() instanceof Bus.Tdma tdma
                    ? (double) send.slots().size() / tdma.slots()
                    : (double) problem.messages().get(send.message()).transmission()
                        / problem.messagePeriod(send.message()))
        .sum();
  }

  private static OptionalLong known(long response) {
    return response == 0 ? OptionalLong.empty() : OptionalLong.of(response);
  }
}
