package org.allot.optimizer.auto.heuristics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.allot.optimizer.auto.instance.Effort;
import org.allot.optimizer.auto.instance.Indices;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Ecu;

/**
 * Every task on an ECU of fixed hardware, and the penalty for the rules that this breaks, in units
 * of an average task. A change is tested in stages, cheapest first, against the loss that is
 * tolerated.
 */
final class Arrangement {

  /** The weights of the rules, where an average task too many on a processor counts 1. */
  private static final double AFFINITY = 0.4;

  private static final double MEMORY = 0.5;
  private static final double CHAIN = 6;
  private static final double BUS = 0.1;
  private static final double GROUP = 1.5;

  /** The factor by which a broken rule gains weight. */
  private static final double STRESS = 1.1;

  final EcuModel[] ecus;
  final int[] ecuOfTask;
  final Network network;
  final ChainModel chains;

  /** By ECU. */
  final double[] penalties;

  /** Steps of effort that the caller has yet to account for. */
  long work;

  private final Instance instance;
  private final Scales scales;

  /** By ECU and task. */
  private final BitSet[] allowed;

  private final double[] timeWeights;
  private final double[] memoryWeights;

  /** Whether the chains have yet to see a change on the bus. */
  private boolean busIsStale;

  private int brokenEcus;
  private double networkPenalty;
  private double chainPenalty;

  private Arrangement(
      Instance instance, Scales scales, EcuModel[] ecus, BitSet[] allowed, int[] ecuOfTask) {
    this.instance = instance;
    this.scales = scales;
    this.ecus = ecus;
    this.allowed = allowed;
    this.ecuOfTask = ecuOfTask;
    int[] homes = new int[instance.tasks];
    Arrays.setAll(homes, task -> ecus[ecuOfTask[task]].subsystem);
    network = new Network(instance, homes);
    chains = new ChainModel(instance);
    penalties = new double[ecus.length];
    timeWeights = new double[ecus.length];
    memoryWeights = new double[ecus.length];
    weigh(new Emphasis(instance));
    work = 200 + (long) instance.tasks * (20 + ecus.length);
  }

  /** Places the tasks that the draft does not; empty if one has no ECU that it may use. */
  static Optional<Arrangement> of(Instance instance, Scales scales, Draft draft) {
    EcuModel[] ecus = new EcuModel[draft.types().length];
    BitSet[] allowed = new BitSet[ecus.length];
    int[] ecuOfTask = Indices.filled(instance.tasks, Draft.NOWHERE);
    for (int ecu = 0; ecu < ecus.length; ecu++) {
      ecus[ecu] = new EcuModel(instance, scales, draft.types()[ecu], draft.sites()[ecu]);
      allowed[ecu] = new BitSet();
      for (int task = 0; task < instance.tasks; task++) {
        allowed[ecu].set(
            task, instance.runs(task, ecus[ecu].type) && instance.admits(task, ecus[ecu].site));
        if (draft.ecuOfTask()[task] == ecu && allowed[ecu].get(task)) {
          ecuOfTask[task] = ecu;
          ecus[ecu].add(task);
        }
      }
    }
    for (int task :
        Indices.sortedBy(
            instance.tasks, t -> -scales.sizes[t] / instance.sitesOf(t).cardinality())) {
      double least = Double.POSITIVE_INFINITY;
      int best = Draft.NOWHERE;
      for (int ecu = 0; ecu < ecus.length && ecuOfTask[task] == Draft.NOWHERE; ecu++) {
        EcuModel model = ecus[ecu];
        double fill =
            Math.max(
                    model.load + scales.loads[model.type][task],
                    model.memory + scales.memories[model.type][task])
                + (model.subsystem == draft.homes()[task] ? 0 : 0.3);
        if (allowed[ecu].get(task) && fill < least) {
          least = fill;
          best = ecu;
        }
      }
      if (best != Draft.NOWHERE) {
        ecuOfTask[task] = best;
        ecus[best].add(task);
      } else if (ecuOfTask[task] == Draft.NOWHERE) {
        return Optional.empty();
      }
    }
    return Optional.of(new Arrangement(instance, scales, ecus, allowed, ecuOfTask));
  }

  /** Takes over the priorities and slots that another arrangement has arrived at. */
  void inherit(Arrangement other) {
    System.arraycopy(other.chains.weights, 0, chains.weights, 0, instance.tasks);
    if (network.bus instanceof SlottedBus bus && other.network.bus instanceof SlottedBus old) {
      bus.inherit(old);
    }
    reassess();
  }

  /** No rule is stressed in the copy. */
  Arrangement copy() {
    Arrangement copy = of(instance, scales, draft()).orElseThrow();
    copy.inherit(this);
    return copy;
  }

  long cost() {
    long cost = 0;
    for (EcuModel ecu : ecus) {
      cost += instance.costs[ecu.type];
    }
    return cost;
  }

  /** By task: its part of the penalty. */
  double[] blame() {
    refreshBus();
    double[] blame = network.blame();
    for (int task = 0; task < blame.length; task++) {
      blame[task] += penalties[ecuOfTask[task]] / ecus[ecuOfTask[task]].size;
      for (int chain : instance.chainsOfTask[task]) {
        blame[task] +=
            chains.penalties[chain] * chains.excess(chain) / instance.tasksOfChain[chain].length;
      }
    }
    return blame;
  }

  boolean allows(int task, int ecu) {
    return allowed[ecu].get(task);
  }

  boolean seemsValid() {
    return brokenEcus == 0 && networkPenalty == 0 && chainPenalty == 0;
  }

  double penalty() {
    double penalty = networkPenalty + chainPenalty;
    for (double own : penalties) {
      penalty += own;
    }
    return penalty;
  }

  void weigh(Emphasis emphasis) {
    for (int ecu = 0; ecu < ecus.length; ecu++) {
      EcuModel model = ecus[ecu];
      timeWeights[ecu] = emphasis.time[model.subsystem] * scales.speeds[model.type];
      memoryWeights[ecu] =
          emphasis.memory[model.subsystem] * MEMORY * scales.memoryWeights[model.type];
    }
    Arrays.setAll(chains.penalties, chain -> emphasis.chains[chain] * CHAIN);
    network.busWeight = emphasis.bus * BUS;
    network.groupWeight = emphasis.groups * GROUP;
    reassess();
  }

  /** Computes all penalties anew. */
  void reassess() {
    brokenEcus = 0;
    for (int ecu = 0; ecu < ecus.length; ecu++) {
      penalties[ecu] = exactPenalty(ecu);
      brokenEcus += penalties[ecu] > 0 ? 1 : 0;
      if (!chains.isEmpty()) {
        prioritize(ecu);
        chains.keep();
      }
    }
    networkPenalty = network.penalty();
    chains.follow(network);
    busIsStale = false;
    chainPenalty = chains.penalty();
  }

  /** Makes the rules that are broken now count more, so that the search leaves a dead end. */
  void stressBrokenRules() {
    refreshBus();
    for (int chain = 0; chain < chains.penalties.length; chain++) {
      chains.penalties[chain] *= chains.excess(chain) > 0 ? STRESS : 1;
    }
    for (int ecu = 0; ecu < ecus.length; ecu++) {
      if (penalties[ecu] > 0) {
        timeWeights[ecu] *= ecus[ecu].lateness() > 0 ? STRESS : 1;
        memoryWeights[ecu] *= ecus[ecu].memoryExcess() > 0 ? STRESS : 1;
      }
    }
    network.busWeight *= network.bus.excess() > 0 ? STRESS : 1;
    network.groupWeight *= network.hasBreaches() ? STRESS : 1;
    reassess();
  }

  /** Moves each of the tasks to the other of the two ECUs, if the loss is tolerable. */
  boolean tryExchange(int a, int b, int[] tasks, int count, double tolerated) {
    double[] loadsA = scales.loads[ecus[a].type];
    double[] loadsB = scales.loads[ecus[b].type];
    double loadA = 0;
    double loadB = 0;
    double memoryA = ecus[a].memory;
    double memoryB = ecus[b].memory;
    for (int i = 0; i < count; i++) {
      int task = tasks[i];
      double toB = ecuOfTask[task] == a ? 1 : -1;
      loadA -= toB * loadsA[task];
      loadB += toB * loadsB[task];
      memoryA -= toB * scales.memories[ecus[a].type][task];
      memoryB += toB * scales.memories[ecus[b].type][task];
    }
    // What may still be spent on new penalties. Using a type that suits a task leaves room for
    // others.
    double allowance =
        tolerated
            + penalties[a]
            + penalties[b]
            + chainPenalty
            - AFFINITY
                * (loadA * scales.speeds[ecus[a].type] + loadB * scales.speeds[ecus[b].type]);
    double least =
        roughPenalty(a, ecus[a].load + loadA, memoryA)
            + roughPenalty(b, ecus[b].load + loadB, memoryB);
    if (!network.matters || ecus[a].subsystem == ecus[b].subsystem) {
      return least <= allowance && tryExactly(a, b, tasks, count, allowance);
    }
    if (least > allowance + networkPenalty) {
      return false;
    }
    work += 8L * count;
    rehome(a, b, tasks, count, true);
    double newPenalty = network.penalty();
    allowance += networkPenalty - newPenalty;
    busIsStale = true;
    if (least <= allowance && tryExactly(a, b, tasks, count, allowance)) {
      networkPenalty = newPenalty;
      return true;
    }
    rehome(a, b, tasks, count, false);
    busIsStale = true;
    return false;
  }

  private boolean tryExactly(int a, int b, int[] tasks, int count, double allowance) {
    exchange(a, b, tasks, count);
    double penaltyA = exactPenalty(a);
    double penaltyB = penaltyA <= allowance ? exactPenalty(b) : 0;

    if (penaltyA + penaltyB <= allowance
        && (chains.isEmpty() || tryChains(a, b, allowance - penaltyA - penaltyB))) {
      brokenEcus +=
          (penaltyA > 0 ? 1 : 0)
              + (penaltyB > 0 ? 1 : 0)
              - (penalties[a] > 0 ? 1 : 0)
              - (penalties[b] > 0 ? 1 : 0);
      penalties[a] = penaltyA;
      penalties[b] = penaltyB;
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
    refreshBus();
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

  private void refreshBus() {
    if (busIsStale) {
      network.bus.excess();
      chains.follow(network);
      work += 10 + chains.penalties.length;
      busIsStale = false;
    }
  }

  /** Changes a task's claim to a high priority, if the loss is tolerable. */
  void tryWeight(int task, double weight, double tolerated) {
    double before = chains.weights[task];
    chains.weights[task] = weight;
    if (!tryChains(ecuOfTask[task], ecuOfTask[task], tolerated + chainPenalty)) {
      chains.weights[task] = before;
    }
  }

  /** Gives a message more or fewer TDMA slots, if the loss is tolerable. */
  void trySlots(SlottedBus bus, int message, boolean more, double tolerated) {
    int before = bus.gap(message);
    bus.adjust(message, more);
    if (bus.gap(message) != before) {
      busIsStale = true;
      refreshBus();
      double newNetworkPenalty = network.penalty();
      double newChainPenalty = chains.penalty();
      if (newNetworkPenalty + newChainPenalty <= networkPenalty + chainPenalty + tolerated) {
        networkPenalty = newNetworkPenalty;
        chainPenalty = newChainPenalty;
      } else {
        bus.setGap(message, before);
        busIsStale = true;
      }
    }
  }

  private void prioritize(int ecu) {
    work += 5L * ecus[ecu].size;
    chains.prioritize(ecus[ecu]);
  }

  private void rehome(int a, int b, int[] tasks, int count, boolean away) {
    for (int i = 0; i < count; i++) {
      network.move(tasks[i], ecus[ecuOfTask[tasks[i]] == a == away ? b : a].subsystem);
    }
  }

  private void exchange(int a, int b, int[] tasks, int count) {
    for (int i = 0; i < count; i++) {
      int from = ecuOfTask[tasks[i]];
      ecus[from].remove(tasks[i]);
      ecus[a + b - from].add(tasks[i]);
      ecuOfTask[tasks[i]] = a + b - from;
    }
  }

  private double roughPenalty(int ecu, double load, double memory) {
    return (load > 1 + 1e-9 ? timeWeights[ecu] * (load - 1) : 0)
        + (memory > 1 + 1e-9 ? memoryWeights[ecu] * (memory - 1) : 0);
  }

  private double exactPenalty(int ecu) {
    work += 6 + 2L * ecus[ecu].size;
    return timeWeights[ecu] * ecus[ecu].lateness() + memoryWeights[ecu] * ecus[ecu].memoryExcess();
  }

  Draft draft() {
    Draft draft =
        new Draft(
            new int[ecus.length], new int[ecus.length], ecuOfTask.clone(), new int[instance.tasks]);
    Arrays.setAll(draft.types(), ecu -> ecus[ecu].type);
    Arrays.setAll(draft.sites(), ecu -> ecus[ecu].site);
    Arrays.setAll(draft.homes(), task -> ecus[ecuOfTask[task]].subsystem);
    return draft;
  }

  /** Empty if no bus schedule was found. */
  Optional<Allocation> allocation(Effort effort) {
    List<Ecu> installed = new ArrayList<>();
    for (EcuModel ecu : ecus) {
      installed.add(
          Ecu.unnamed(
              ecu.subsystem,
              instance.sites.get(ecu.site).existingEcu(),
              ecu.type,
              chains.priorities(ecu)));
    }
    return network.schedule(effort).map(sends -> new Allocation(installed, sends));
  }
}
