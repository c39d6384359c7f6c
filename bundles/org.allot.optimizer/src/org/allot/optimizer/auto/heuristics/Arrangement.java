package org.allot.optimizer.auto.heuristics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.optimizer.auto.instance.WorkBudget;
import org.allot.optimizer.auto.master.Context;
import org.allot.timing.policy.Content;
import org.allot.timing.policy.Traffic;
import org.allot.timing.problem.Allocation;

/**
 * A {@link Seating} and the penalty for the rules that it breaks, in units of an average task. A
 * change is tested in stages, cheapest first, against the loss that is tolerated.
 */
final class Arrangement {
  /** The weights of the rules, where an average task too many on a processor counts 1. */
  private static final double MEMORY = 0.5;

  private static final double CHAIN = 6;
  private static final double GROUP = 1.5;

  /** What an exchange is likely to mend at best: of its own tasks' chains, and of all others. */
  private static final double OWN_RELIEF = 0.3;

  private static final double OTHER_RELIEF = 0.04;

  /** The factor by which a broken rule gains weight. */
  private static final double STRESS = 1.1;

  final Seating seating;
  final CoreModel[] cores;
  final NetworkModel network;
  final ChainModel chains;
  final SeatRules seatRules;

  /** Steps of effort that the caller has yet to account for. */
  long work;

  /** What it counts to use a type that suits a task, which leaves room for others. */
  double affinity;

  private final Context context;
  private final Instance instance;
  private final Scales scales;

  /** By core. */
  private final double[] timeWeights;

  private final double[] timePenalties;

  /** By ECU. */
  private final double[] memoryWeights;

  private final double[] memoryPenalties;

  /** Whether the chains have yet to see a change on the buses. */
  private boolean busesAreStale;

  /** The time and memory penalties that are not 0. */
  private int overloads;

  private double networkPenalty;
  private double chainPenalty;

  private Arrangement(Context context, Scales scales, Seating seating) {
    this.context = context;
    this.scales = scales;
    this.seating = seating;
    instance = context.instance();
    cores = seating.cores;
    network =
        new NetworkModel(instance, scales, seating.places(core -> seating.cores[core].subsystem));
    chains = new ChainModel(instance);
    seatRules = new SeatRules(instance, seating, context.search().moveLimit());
    timeWeights = new double[cores.length];
    timePenalties = new double[cores.length];
    memoryWeights = new double[seating.types.length];
    memoryPenalties = new double[seating.types.length];
    weigh(new RuleWeights(instance, scales));
    work = 200 + (long) instance.tasks * (20 + cores.length);
  }

  /** Places the tasks that the draft does not; empty if one has no ECU that it may use. */
  static Optional<Arrangement> of(Context context, Scales scales, Draft draft) {
    return Seating.of(context.instance(), scales, draft)
        .map(seating -> new Arrangement(context, scales, seating));
  }

  /** Another draft's, with the priorities and reservations that this one has arrived at. */
  Optional<Arrangement> successor(Draft draft) {
    Optional<Arrangement> next = of(context, scales, draft);
    next.ifPresent(heir -> heir.inherit(this));
    return next;
  }

  private void inherit(Arrangement other) {
    System.arraycopy(other.chains.weights, 0, chains.weights, 0, instance.tasks);
    for (int bus = 0; bus < network.buses.length; bus++) {
      network.buses[bus].inherit(other.network.buses[bus]);
    }
    reassess();
  }

  /** No rule is stressed in the copy. */
  Arrangement copy() {
    return successor(seating.draft()).orElseThrow();
  }

  long cost() {
    return seating.cost();
  }

  /** Whether a core lacks time, or its ECU memory. */
  boolean isOverloaded(int core) {
    return timePenalties[core] > 0 || memoryPenalties[cores[core].ecu] > 0;
  }

  /** By task: its part of the penalty. */
  double[] blame() {
    refreshBuses();
    double[] blame = network.blame();
    for (int task = 0; task < blame.length; task++) {
      CoreModel core = seating.coreOf(task);
      blame[task] +=
          (timePenalties[seating.coreOfTask[task]]
                  + memoryPenalties[core.ecu] / instance.cores[core.type])
              / core.content.size();
      blame[task] += seatRules.exist ? network.groupWeight * seatRules.blame(task) : 0;
      for (int chain : instance.chainsOfTask[task]) {
        blame[task] +=
            chains.penalties[chain] * chains.excess(chain) / instance.tasksOfChain[chain].length;
      }
    }
    return blame;
  }

  double[] blameOfSubsystems() {
    double[] blame = blame();
    double[] sums = new double[instance.subsystems];
    for (int task = 0; task < blame.length; task++) {
      sums[network.homes[task]] += blame[task];
    }
    return sums;
  }

  boolean breaksTies() {
    return network.breaches.count() > 0 || seatRules.excess() > 0;
  }

  boolean seemsValid() {
    return overloads == 0 && networkPenalty == 0 && chainPenalty == 0 && seatRules.excess() == 0;
  }

  double penalty() {
    return networkPenalty
        + chainPenalty
        + network.groupWeight * seatRules.excess()
        + Arrays.stream(timePenalties).sum()
        + Arrays.stream(memoryPenalties).sum();
  }

  void weigh(RuleWeights weights) {
    for (int core = 0; core < cores.length; core++) {
      CoreModel model = cores[core];
      timeWeights[core] = weights.time[model.subsystem] * scales.speeds[model.type];
      memoryWeights[model.ecu] =
          weights.memory[model.subsystem] * MEMORY * scales.memoryWeights[model.type];
    }
    Arrays.setAll(chains.penalties, chain -> weights.chains[chain] * CHAIN);
    network.busWeight = weights.bus;
    network.groupWeight = weights.groups * GROUP;
    reassess();
  }

  /** Computes all penalties anew. */
  void reassess() {
    for (int core = 0; core < cores.length; core++) {
      store(timePenalties, core, timePenalty(core));
      store(memoryPenalties, cores[core].ecu, memoryPenalty(cores[core].ecu));
      if (!chains.isEmpty()) {
        prioritize(core);
        chains.keep();
      }
    }
    networkPenalty = network.penalty();
    chains.follow(network);
    busesAreStale = false;
    chainPenalty = chains.penalty();
  }

  private void store(double[] penalties, int index, double penalty) {
    overloads += (penalty > 0 ? 1 : 0) - (penalties[index] > 0 ? 1 : 0);
    penalties[index] = penalty;
  }

  void repriceBuses() {
    scales.busPrice.follow(network.excess());
    networkPenalty = network.penalty();
  }

  /** Makes the rules that are broken now count more, so that the search leaves a dead end. */
  void stressBrokenRules() {
    refreshBuses();
    for (int chain = 0; chain < chains.penalties.length; chain++) {
      chains.penalties[chain] *= chains.excess(chain) > 0 ? STRESS : 1;
    }
    Arrays.setAll(timeWeights, core -> timeWeights[core] * (timePenalties[core] > 0 ? STRESS : 1));
    Arrays.setAll(
        memoryWeights, ecu -> memoryWeights[ecu] * (memoryPenalties[ecu] > 0 ? STRESS : 1));
    network.busWeight *= network.excess() > 0 ? STRESS : 1;
    network.groupWeight *= breaksTies() ? STRESS : 1;
    reassess();
  }

  /** Moves each of the tasks to the other of the two cores, if the loss is tolerable. */
  boolean tryExchange(int a, int b, int[] tasks, int count, double tolerated) {
    CoreModel first = cores[a];
    CoreModel second = cores[b];
    double loadA = 0;
    double loadB = 0;
    double memoryA = seating.memories[first.ecu];
    double memoryB = seating.memories[second.ecu];
    double lasting = (1 - OTHER_RELIEF) * chainPenalty;
    for (int i = 0; i < count; i++) {
      int task = tasks[i];
      double toB = seating.coreOfTask[task] == a ? 1 : -1;
      loadA -= toB * scales.loads[first.type][task];
      loadB += toB * scales.loads[second.type][task];
      memoryA -= toB * scales.memories[first.type][task];
      memoryB += toB * scales.memories[second.type][task];
      lasting -= lasting > 0 ? OWN_RELIEF * chains.penaltyAround(task) : 0;
    }
    // What may still be spent on new penalties.
    double allowance =
        tolerated
            + timePenalties[a]
            + timePenalties[b]
            + chainPenalty
            - affinity * (loadA * scales.speeds[first.type] + loadB * scales.speeds[second.type]);
    double least =
        timeWeights[a] * over(first.load + loadA)
            + timeWeights[b] * over(second.load + loadB)
            + Math.max(0, lasting);
    if (first.ecu != second.ecu) {
      allowance += memoryPenalties[first.ecu] + memoryPenalties[second.ecu];
      least += memoryWeights[first.ecu] * over(memoryA) + memoryWeights[second.ecu] * over(memoryB);
    }
    return seatRules.exist
        ? trySeats(a, b, tasks, count, least, allowance)
        : tryNetwork(a, b, tasks, count, least, allowance);
  }

  private static double over(double share) {
    return share > 1 + 1e-9 ? share - 1 : 0;
  }

  private boolean trySeats(int a, int b, int[] tasks, int count, double least, double allowance) {
    double before = seatRules.excess();
    if (least > allowance + networkPenalty + network.groupWeight * before) {
      return false;
    }
    work += 2L * count;
    for (int i = 0; i < count; i++) {
      seatRules.move(tasks[i], a + b - seating.coreOfTask[tasks[i]]);
    }
    if (tryNetwork(
        a,
        b,
        tasks,
        count,
        least,
        allowance + network.groupWeight * (before - seatRules.excess()))) {
      return true;
    }
    for (int i = 0; i < count; i++) {
      seatRules.move(tasks[i], seating.coreOfTask[tasks[i]]);
    }
    return false;
  }

  private boolean tryNetwork(int a, int b, int[] tasks, int count, double least, double allowance) {
    if (!network.matters || cores[a].subsystem == cores[b].subsystem) {
      return least <= allowance && tryExactly(a, b, tasks, count, allowance);
    }
    if (least > allowance + networkPenalty) {
      return false;
    }
    work += 8L * count * Math.max(1, network.buses.length);
    for (int i = 0; i < count; i++) {
      network.move(tasks[i], cores[a + b - seating.coreOfTask[tasks[i]]].subsystem);
    }
    double newPenalty = network.penalty();
    double left = allowance + networkPenalty - newPenalty;
    busesAreStale = true;
    if (least <= left && tryExactly(a, b, tasks, count, left)) {
      networkPenalty = newPenalty;
      return true;
    }
    for (int i = 0; i < count; i++) {
      network.move(tasks[i], seating.coreOf(tasks[i]).subsystem);
    }
    busesAreStale = true;
    return false;
  }

  private boolean tryExactly(int a, int b, int[] tasks, int count, double allowance) {
    exchange(a, b, tasks, count);
    double memoryA = memoryPenalty(cores[a].ecu);
    double memoryB = memoryPenalty(cores[b].ecu);
    double left = allowance - (cores[a].ecu == cores[b].ecu ? 0 : memoryA + memoryB);
    double timeA = timePenalty(a);
    double timeB = timeA <= left ? timePenalty(b) : 0;
    if (timeA + timeB <= left && (chains.isEmpty() || tryChains(a, b, left - timeA - timeB))) {
      store(timePenalties, a, timeA);
      store(timePenalties, b, timeB);
      store(memoryPenalties, cores[a].ecu, memoryA);
      store(memoryPenalties, cores[b].ecu, memoryB);
      return true;
    }
    exchange(a, b, tasks, count);
    return false;
  }

  private boolean tryChains(int a, int b, double allowance) {
    prioritize(a);
    if (b != a) {
      prioritize(b);
    }
    refreshBuses();
    work += chains.penalties.length / 2;
    double newPenalty = chains.penalty();
    if (newPenalty <= allowance) {
      chains.keep();
      chainPenalty = newPenalty;
      return true;
    }
    chains.revert();
    return false;
  }

  private void refreshBuses() {
    if (busesAreStale) {
      network.excess();
      chains.follow(network);
      work += 10 + chains.penalties.length;
      busesAreStale = false;
    }
  }

  /** Changes a task's claim to a high priority, if the loss is tolerable. */
  void tryWeight(int task, double weight, double tolerated) {
    double before = chains.weights[task];
    chains.weights[task] = weight;
    if (!tryChains(seating.coreOfTask[task], seating.coreOfTask[task], tolerated + chainPenalty)) {
      chains.weights[task] = before;
    }
  }

  /** Gives a message more or less of a bus, if the loss is tolerable. */
  void tryAdjusting(Traffic bus, int message, boolean more, double tolerated) {
    Optional<Runnable> undo = bus.adjust(message, more);
    if (undo.isPresent()) {
      busesAreStale = true;
      refreshBuses();
      double newNetworkPenalty = network.penalty();
      double newChainPenalty = chains.penalty();
      if (newNetworkPenalty + newChainPenalty <= networkPenalty + chainPenalty + tolerated) {
        networkPenalty = newNetworkPenalty;
        chainPenalty = newChainPenalty;
      } else {
        undo.get().run();
        busesAreStale = true;
      }
    }
  }

  private void prioritize(int core) {
    Content content = cores[core].content;
    chains.prioritize(content);
    work += 5L * content.size() + content.takeWork();
  }

  private void exchange(int a, int b, int[] tasks, int count) {
    for (int i = 0; i < count; i++) {
      seating.move(tasks[i], a + b - seating.coreOfTask[tasks[i]]);
    }
  }

  private double timePenalty(int core) {
    double lateness = cores[core].lateness();
    work += 6 + 2L * cores[core].content.size() + cores[core].content.takeWork();
    return timeWeights[core] * lateness;
  }

  private double memoryPenalty(int ecu) {
    return memoryWeights[ecu] * seating.memoryExcess(ecu);
  }

  /** Empty if no bus schedule was found. */
  Optional<Allocation> allocation(WorkBudget effort) {
    List<List<Integer>> priorities =
        Arrays.stream(cores).map(core -> chains.priorities(core.content)).toList();
    return network
        .schedule(effort)
        .map(
            sends ->
                new Allocation(instance.ecus(seating.sites, seating.types, priorities), sends));
  }
}
