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
  private static final double AFFINITY = Tune.get("aff", 0.4);
  private static final double MEMORY = Tune.get("mem", 0.5);
  private static final double STRESS = Tune.get("stress", 1.1);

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
    for (int ecu = 0; ecu < ecus.length; ecu++) {
      timeWeights[ecu] = scales.speeds[ecus[ecu].type];
      memoryWeights[ecu] = MEMORY * scales.memoryWeight(ecus[ecu].type);
    }
    reassess();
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
    chainPenalty = chains.penalty(network);
  }

  /** Makes the rules that are broken now count more, so that the search leaves a dead end. */
  void stressBrokenRules() {
    chains.penalty(network);
    for (int chain = 0; chain < chains.penalties.length; chain++) {
      chains.penalties[chain] *= chains.excesses[chain] > 0 ? STRESS : 1;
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
      return least <= allowance && tryExactly(a, b, tasks, count, allowance, false);
    }
    if (least > allowance + networkPenalty) {
      return false;
    }
    work += 8L * count;
    rehome(a, b, tasks, count, true);
    double newPenalty = network.penalty();
    allowance += networkPenalty - newPenalty;
    if (least <= allowance && tryExactly(a, b, tasks, count, allowance, true)) {
      networkPenalty = newPenalty;
      return true;
    }
    rehome(a, b, tasks, count, false);
    busIsStale = true;
    return false;
  }

  private boolean busIsStale;

  private boolean tryExactly(
      int a, int b, int[] tasks, int count, double allowance, boolean busIsFresh) {
    exchange(a, b, tasks, count);
    double penaltyA = exactPenalty(a);
    double penaltyB = penaltyA <= allowance ? exactPenalty(b) : 0;
    busIsStale &= !busIsFresh;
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
    if (busIsStale) {
      network.bus.excess();
      busIsStale = false;
    }
    work += 4L * chains.excesses.length;
    double newPenalty = chains.penalty(network);
    if (newPenalty <= allowance) {
      chains.keep();
      chainPenalty = newPenalty;
      return true;
    }
    chains.revert();
    return false;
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
      work += 4L * chains.excesses.length;
      double newNetworkPenalty = network.penalty();
      double newChainPenalty = chains.penalty(network);
      if (newNetworkPenalty + newChainPenalty <= networkPenalty + chainPenalty + tolerated) {
        networkPenalty = newNetworkPenalty;
        chainPenalty = newChainPenalty;
      } else {
        bus.setGap(message, before);
      }
    }
  }

  private void prioritize(int ecu) {
    work += (long) ecus[ecu].size * (4 + ecus[ecu].size);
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

  double standard() {
    double t = 0;
    for (EcuModel e : ecus) {
      t += (e.lateness() + 0.5 * e.memoryExcess()) * scales.speeds[e.type];
    }
    chains.penalty(network);
    for (double x : chains.excesses) {
      t += 3 * x;
    }
    return t + 0.15 * network.bus.excess() + (network.hasBreaches() ? 0.3 : 0);
  }

  String describe() {
    double t = 0;
    double m = 0;
    for (EcuModel e : ecus) {
      t += e.lateness() * scales.speeds[e.type];
      m += e.memoryExcess() * scales.speeds[e.type];
    }
    return String.format(
        "time %.3f mem %.3f bus %.2f groups %b chain %.3f",
        t, m, network.bus.excess(), network.hasBreaches(), chainPenalty);
  }
}
