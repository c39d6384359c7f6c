package org.allot.timing.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import org.allot.timing.policy.ResponseTimes;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Chain;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Resolution;
import org.allot.timing.problem.Routes;

/**
 * An allocation with all that follows from it: cost, response times, latencies and violations. This
 * is the one judge of allocations, and accepts partial and broken ones. Its figures are those of
 * the WCETs as written, and its violations include those that only the reserve causes.
 *
 * <p>A response time above its deadline is that of a job that misses it, under fixed priorities the
 * first. It is {@link ResponseTimes#TOO_LATE} where that job does not end within {@value #PATIENCE}
 * deadlines, or the busy window does not close.
 */
public final class Analysis {
  static final int PATIENCE = 100;
  static final int NOWHERE = -1;

  private final Problem problem;
  private final Allocation allocation;
  private final Routes routes;
  private final TaskAnalysis tasks;
  private final NetworkAnalysis network;
  private final List<Optional<Latency>> latencies = new ArrayList<>();
  private final List<Violation> violations;
  private final Optional<Analysis> reserved;

  private Analysis(Problem problem, Allocation allocation) {
    this.problem = problem;
    this.allocation = allocation;
    routes = new Routes(problem);
    List<Violation> found = new ArrayList<>();
    new HardwareRules(problem, allocation, found).check();
    tasks = new TaskAnalysis(problem, allocation, found);
    new GroupRules(problem, allocation, tasks, found).check();
    network = new NetworkAnalysis(problem, routes, allocation, tasks.subsystemOfTask, found);
    for (int c = 0; c < problem.chains().size(); c++) {
      latencies.add(analyzeChain(c, found));
    }
    reserved =
        problem.reserve() == 0
            ? Optional.empty()
            : Optional.of(new Analysis(problem.withReserveApplied(), allocation));
    reserved.ifPresent(grown -> addReserved(grown.violations, found));
    violations = List.copyOf(found);
  }

  public static Analysis of(Problem problem, Allocation allocation) {
    return new Analysis(problem, allocation);
  }

  private void addReserved(List<Violation> withReserve, List<Violation> found) {
    Set<List<Object>> known = new HashSet<>();
    found.forEach(violation -> known.add(List.of(violation.rule(), violation.index())));
    for (Violation violation : withReserve) {
      if (!known.contains(List.of(violation.rule(), violation.index()))) {
        found.add(
            new Violation(
                violation.rule(),
                violation.index(),
                violation.message() + " with the reserve of " + problem.reserve() + " %"));
      }
    }
  }

  private Optional<Latency> analyzeChain(int index, List<Violation> found) {
    Chain chain = problem.chains().get(index);
    int[] homes = tasks.subsystemOfTask;
    List<Integer> path = chain.tasks();
    for (int i = 0; i < path.size(); i++) {
      if (tasks.responses[path.get(i)] == 0
          || i > 0 && !routes.connects(homes[path.get(i - 1)], homes[path.get(i)])) {
        return Optional.empty();
      }
    }
    Latency latency = Latency.of(problem, routes, chain, homes, tasks.responses, network::response);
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

  /** The load is rounded up, so that it never reads as within the limit. */
  static String overload(String who, double load, int maxLoad) {
    double shown = Math.max(maxLoad + 0.1, Math.ceil(load * 1000 - 1e-6) / 10);
    return String.format(
        Locale.ROOT, "%s has a load of %.1f %%, at most %d %% allowed", who, shown, maxLoad);
  }

  public Problem problem() {
    return problem;
  }

  public Allocation allocation() {
    return allocation;
  }

  public Routes routes() {
    return routes;
  }

  /** The same allocation with WCETs that contain the reserve; this one if there is none. */
  public Analysis withReserveApplied() {
    return reserved.orElse(this);
  }

  /** In the units of {@link Problem#money}. */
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
    return placed(tasks.ecuOfTask[task]);
  }

  /** Counted from 0; empty if the task has none. */
  public OptionalInt coreOf(int task) {
    return placed(tasks.coreOfTask[task]);
  }

  /** Empty for a task that is not placed, or whose ECU type has no WCET for it. */
  public OptionalLong taskResponse(int task) {
    return known(tasks.responses[task]);
  }

  /** The messages and frames that a bus carries, in its order of priority. */
  public List<Transfer> traffic(int bus) {
    return network.bus(bus).transfers;
  }

  /** Empty for a message that this bus does not carry. */
  public OptionalLong messageResponse(int message, int bus) {
    return known(network.response(message, bus));
  }

  public long frameResponse(int frame) {
    return network.bus(problem.frames().get(frame).bus()).frameResponses.getOrDefault(frame, 0L);
  }

  /** Where the messages belong among the identifiers of a bus; none on a bus without frames. */
  public List<IdentifierGap> identifierGaps(int bus) {
    return IdentifierGap.of(problem, bus, traffic(bus));
  }

  /** What a verdict on this allocation must mention, beside the caveats of the problem. */
  public List<IdentifierGap> crowdedGaps() {
    return IntStream.range(0, problem.buses().size())
        .mapToObj(this::identifierGaps)
        .flatMap(List::stream)
        .filter(IdentifierGap::isCrowded)
        .toList();
  }

  /** Empty while a response time on the chain's path is. */
  public Optional<Latency> latency(int chain) {
    return latencies.get(chain);
  }

  /** The utilization of a core, for display: no verdict rests on it. */
  public double load(int ecu, int core) {
    Ecu installed = allocation.ecus().get(ecu);
    return TaskAnalysis.load(problem, installed.type(), installed.core(core));
  }

  /** That of the busiest core of an ECU of the allocation. */
  public double load(int ecu) {
    return IntStream.range(0, allocation.ecus().get(ecu).cores().size())
        .mapToDouble(core -> load(ecu, core))
        .max()
        .orElse(0);
  }

  /** The bytes in use on an ECU of the allocation. */
  public long memory(int ecu) {
    return HardwareRules.memory(problem, allocation.ecus().get(ecu));
  }

  /** The share of time in which a bus is busy, or of TDMA slots that are sent in; for display. */
  public double busLoad(int bus) {
    return network.bus(bus).load();
  }

  private static OptionalInt placed(int index) {
    return index == NOWHERE ? OptionalInt.empty() : OptionalInt.of(index);
  }

  private static OptionalLong known(long response) {
    return response == 0 ? OptionalLong.empty() : OptionalLong.of(response);
  }
}
