package org.allot.tradeoff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.analysis.Violation;
import org.allot.timing.policy.Arbitration;
import org.allot.timing.policy.Cancellation;
import org.allot.timing.policy.Cores;
import org.allot.timing.policy.ResponseTimes;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Task;

/**
 * Mends an allocation as an engineer would, one fault at a time: with other priorities, another ECU
 * type, or one task on another or a new ECU. On a large model this takes a fraction of the time in
 * which the optimizer finds anything. It leaves the buses as they are, and proves nothing.
 */
final class GreedyRepair {
  /** Of two steps that are free, the one that mends more is still the better. */
  private static final double LEAST_PRICE = 1e-3;

  private final Problem problem;

  /** With the reserve in its WCETs. */
  private final Problem grown;

  /** The tasks that send or receive. */
  private final Set<Integer> talkers = new HashSet<>();

  private final double priceOfMove;
  private final List<Step> steps = new ArrayList<>();
  private Analysis current;

  /** It is promising if every task that it leaves behind then meets its deadline. */
  private record Step(Allocation allocation, double price, boolean isPromising) {}

  private GreedyRepair(Analysis broken, double priceOfMove) {
    problem = broken.problem();
    grown = problem.withReserveApplied();
    this.priceOfMove = priceOfMove;
    current = broken;
    problem.messages().forEach(message -> talkers.addAll(message.ends()));
  }

  /**
   * A valid allocation, if each fault gives way. It can be left by {@link Cancellation}.
   *
   * @param priceOfMove the cost that is worth paying to save a move
   */
  static Optional<Analysis> of(Analysis broken, double priceOfMove) {
    GreedyRepair repair = new GreedyRepair(broken, priceOfMove);
    while (!repair.current.isValid()) {
      if (!repair.mendAny()) {
        return Optional.empty();
      }
    }
    return Optional.of(repair.current);
  }

  /** Takes a step for the first faults that have one. */
  private boolean mendAny() {
    Map<Set<Integer>, Integer> faults = new LinkedHashMap<>();
    current.violations().forEach(fault -> faults.merge(suspects(fault), 1, Integer::sum));
    for (Map.Entry<Set<Integer>, Integer> trouble : faults.entrySet()) {
      steps.clear();
      trouble.getKey().stream()
          .flatMapToInt(task -> current.ecuOf(task).stream())
          .distinct()
          .forEach(this::refit);
      trouble.getKey().forEach(this::move);
      Optional<Analysis> next = bestStep(trouble.getValue());
      if (next.isPresent()) {
        current = next.get();
        return true;
      }
    }
    return false;
  }

  /** That with the least price per fault mended, where a step is likely to mend at most so many. */
  private Optional<Analysis> bestStep(int faults) {
    steps.sort(Comparator.comparingDouble(Step::price).thenComparing(step -> !step.isPromising()));
    Optional<Analysis> best = Optional.empty();
    double bestPrice = Double.POSITIVE_INFINITY;
    for (Step step : steps) {
      if (step.price() / faults >= bestPrice) {
        break;
      }
      Cancellation.poll();
      Analysis analysis = Analysis.of(problem, step.allocation());
      int mended = current.violations().size() - analysis.violations().size();
      if (mended > 0 && step.price() / mended < bestPrice) {
        bestPrice = step.price() / mended;
        best = Optional.of(analysis);
      }
    }
    return best;
  }

  /** The tasks that the fault is about, and all that share an ECU with them. */
  private Set<Integer> suspects(Violation fault) {
    List<Integer> named =
        switch (fault.rule().subject()) {
          case TASK -> List.of(fault.index());
          case ECU -> ecus().get(fault.index()).tasks();
          case CHAIN -> problem.chains().get(fault.index()).tasks();
          case GROUP -> problem.groups().get(fault.index()).tasks();
          case SUBSYSTEM, MESSAGE, BUS, FRAME -> List.of();
        };
    Set<Integer> suspects = new LinkedHashSet<>(named);
    named.forEach(
        task -> current.ecuOf(task).ifPresent(ecu -> suspects.addAll(ecus().get(ecu).tasks())));
    return suspects;
  }

  /** Each type, with the ranks as they are and with the most urgent task first. */
  private void refit(int index) {
    Ecu ecu = ecus().get(index);
    Comparator<Integer> urgency =
        Comparator.<Integer>comparingLong(task -> -problem.tasks().get(task).execution().priority())
            .thenComparingLong(task -> problem.tasks().get(task).limit());
    List<List<Integer>> sorted =
        ecu.cores().stream().map(core -> core.stream().sorted(urgency).toList()).toList();
    for (int type = 0; type < problem.ecuTypes().size(); type++) {
      for (List<List<Integer>> cores : new LinkedHashSet<>(List.of(ecu.cores(), sorted))) {
        Ecu refitted = new Ecu(ecu.name(), ecu.subsystem(), ecu.existingEcu(), type, cores);
        if (!refitted.equals(ecu) && holds(refitted)) {
          List<Ecu> changed = new ArrayList<>(ecus());
          changed.set(index, refitted);
          consider(changed, 0, true);
        }
      }
    }
  }

  private void move(int task) {
    List<Ecu> without = ecus().stream().map(ecu -> without(ecu, task)).toList();
    int home = current.ecuOf(task).orElse(-1);
    Cancellation.poll();
    // In another subsystem its messages would need other places on the buses.
    boolean isBound = home >= 0 && talkers.contains(task);
    for (int s = 0; s < problem.subsystems().size(); s++) {
      if (!isBound || s == ecus().get(home).subsystem()) {
        moveWithin(s, task, home, without);
      }
    }
  }

  private void moveWithin(int subsystem, int task, int home, List<Ecu> without) {
    boolean isPromising = home < 0 || holds(without.get(home));
    int installed = 0;
    for (int e = 0; e < without.size(); e++) {
      if (without.get(e).subsystem() == subsystem) {
        installed++;
        List<Ecu> hosts = hosts(without.get(e), task);
        for (Ecu host : hosts.isEmpty() && e != home ? retyped(without.get(e), task) : hosts) {
          List<Ecu> changed = new ArrayList<>(without);
          changed.set(e, host);
          consider(changed, home < 0 || e == home ? 0 : 1, isPromising);
        }
      }
    }
    boolean hasRoom = installed < problem.subsystems().get(subsystem).maxEcus();
    for (int type = 0; hasRoom && type < problem.ecuTypes().size(); type++) {
      for (Ecu host : hosts(Ecu.unnamed(subsystem, Ecu.NEW, type, List.of()), task)) {
        List<Ecu> changed = new ArrayList<>(without);
        changed.add(host);
        consider(changed, home < 0 ? 0 : 1, isPromising);
      }
    }
  }

  /** The {@link #hosts} that the ECU gives with another type. */
  private List<Ecu> retyped(Ecu ecu, int task) {
    return IntStream.range(0, problem.ecuTypes().size())
        .filter(type -> type != ecu.type())
        .mapToObj(
            type -> new Ecu(ecu.name(), ecu.subsystem(), ecu.existingEcu(), type, ecu.cores()))
        .flatMap(other -> hosts(other, task).stream())
        .toList();
  }

  private static Ecu without(Ecu ecu, int task) {
    return !ecu.tasks().contains(task)
        ? ecu
        : ecu.withCores(
            ecu.cores().stream()
                .map(core -> core.stream().filter(other -> other != task).toList())
                .toList());
  }

  /** The ECU with the task on each core that holds it, at the lowest rank that does. */
  private List<Ecu> hosts(Ecu ecu, int task) {
    List<Ecu> hosts = new ArrayList<>();
    int usable = Math.min(ecu.cores().size() + 1, problem.ecuTypes().get(ecu.type()).cores());
    for (int core = 0; core < usable; core++) {
      if (load(ecu.type(), ecu.core(core)) + load(ecu.type(), List.of(task)) > 1 + 1e-9) {
        continue;
      }
      for (int rank = ecu.core(core).size(); rank >= 0; rank--) {
        List<Integer> order = new ArrayList<>(ecu.core(core));
        order.add(rank, task);
        if (holds(ecu.type(), order)) {
          List<List<Integer>> cores = new ArrayList<>(ecu.cores());
          cores.add(List.of());
          cores.set(core, order);
          hosts.add(ecu.withCores(cores));
          break;
        }
      }
    }
    return hosts;
  }

  private double load(int type, List<Integer> tasks) {
    double load = 0;
    for (int index : tasks) {
      Task task = grown.tasks().get(index);
      load += (double) task.wcet(type) / task.period();
    }
    return load;
  }

  private boolean holds(Ecu ecu) {
    return ecu.cores().stream().allMatch(core -> core.isEmpty() || holds(ecu.type(), core));
  }

  /** A quick test that spares most analyses of the whole allocation. */
  private boolean holds(int type, List<Integer> tasks) {
    if (tasks.stream().anyMatch(task -> grown.tasks().get(task).wcet(type) == Task.CANNOT_RUN)) {
      return false;
    }
    for (int rank = 1; rank < tasks.size(); rank++) {
      if (priority(tasks.get(rank)) > priority(tasks.get(rank - 1))) {
        return false;
      }
    }
    Arbitration policy = Cores.policy(grown, type, tasks);
    int[] order = IntStream.range(0, tasks.size()).toArray();
    return policy.isWithinLoad(order, order.length)
        && Arrays.stream(policy.responses(order, 1))
            .noneMatch(time -> time == ResponseTimes.TOO_LATE);
  }

  private long priority(int task) {
    return problem.tasks().get(task).execution().priority();
  }

  private void consider(List<Ecu> ecus, int moves, boolean isPromising) {
    Allocation candidate = new Allocation(ecus, current.allocation().sends());
    double price = Math.max(0, candidate.cost(problem) - current.cost()) + priceOfMove * moves;
    steps.add(new Step(candidate, LEAST_PRICE + price, isPromising));
  }

  private List<Ecu> ecus() {
    return current.allocation().ecus();
  }
}
