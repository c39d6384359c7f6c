package org.allot.optimizer.auto.heuristics;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.allot.optimizer.auto.instance.Indices;
import org.allot.optimizer.auto.instance.Instance;

/** Every task on a core of fixed hardware during local search, whether it fits there or not. */
final class Seating {
  /**
   * What it counts against a core's fill if it is not in the subsystem that a task should go to.
   */
  private static final double ABROAD = 0.5;

  /** By ECU. */
  final int[] types;

  final int[] sites;
  final CoreModel[] cores;
  final int[] coreOfTask;

  /** By ECU: the share of its memory that is in use. */
  final double[] memories;

  private final Instance instance;
  private final Scales scales;
  private final long[] bytes;

  /** By ECU and task. */
  private final BitSet[] allowed;

  private Seating(Instance instance, Scales scales, Draft draft) {
    this.instance = instance;
    this.scales = scales;
    types = draft.types();
    sites = draft.sites();
    cores =
        Arrays.stream(instance.ecuOfCore(types))
            .mapToObj(ecu -> new CoreModel(instance, scales, ecu, types[ecu], sites[ecu]))
            .toArray(CoreModel[]::new);
    coreOfTask = Indices.filled(instance.tasks, Draft.NOWHERE);
    memories = new double[types.length];
    bytes = new long[types.length];
    allowed = new BitSet[types.length];
    Arrays.setAll(allowed, ecu -> scales.tasksAllowedOn(sites[ecu], types[ecu]));
    int[] firstCores = new int[types.length];
    for (int core = cores.length - 1; core >= 0; core--) {
      firstCores[cores[core].ecu] = core;
    }
    for (int task = 0; task < instance.tasks; task++) {
      int ecu = draft.ecuOfTask()[task];
      if (ecu != Draft.NOWHERE && allowed[ecu].get(task)) {
        // Cores that have been lost to another type are spread over those that are left.
        add(task, firstCores[ecu] + draft.coreOfTask()[task] % instance.cores[types[ecu]]);
      }
    }
  }

  /** Places the tasks that the draft does not; empty if one has no ECU that it may use. */
  static Optional<Seating> of(Instance instance, Scales scales, Draft draft) {
    Seating seating = new Seating(instance, scales, draft);
    for (int task : scales.hardestFirst) {
      if (seating.coreOfTask[task] == Draft.NOWHERE && !seating.seat(task, draft.homes()[task])) {
        return Optional.empty();
      }
    }
    return Optional.of(seating);
  }

  private boolean seat(int task, int home) {
    double least = Double.POSITIVE_INFINITY;
    int best = Draft.NOWHERE;
    for (int core = 0; core < cores.length; core++) {
      CoreModel model = cores[core];
      double fill =
          Math.max(
                  model.load + scales.loads[model.type][task],
                  memories[model.ecu] + scales.memories[model.type][task])
              + (model.subsystem == home ? 0 : ABROAD);
      if (allows(task, core) && fill < least) {
        least = fill;
        best = core;
      }
    }
    if (best != Draft.NOWHERE) {
      add(task, best);
    }
    return best != Draft.NOWHERE;
  }

  boolean allows(int task, int core) {
    return allowed[cores[core].ecu].get(task);
  }

  CoreModel coreOf(int task) {
    return cores[coreOfTask[task]];
  }

  private void add(int task, int core) {
    CoreModel model = cores[core];
    model.add(task);
    memories[model.ecu] += scales.memories[model.type][task];
    bytes[model.ecu] += instance.memories[model.type][task];
    coreOfTask[task] = core;
  }

  void move(int task, int core) {
    CoreModel model = coreOf(task);
    model.remove(task);
    memories[model.ecu] -= scales.memories[model.type][task];
    bytes[model.ecu] -= instance.memories[model.type][task];
    add(task, core);
  }

  /** The memory that an ECU lacks, as a share of what it has. */
  double memoryExcess(int ecu) {
    long capacity = instance.capacities[types[ecu]];
    return bytes[ecu] <= capacity ? 0 : (bytes[ecu] - capacity) / Math.max(1.0, capacity);
  }

  int subsystemOf(int ecu) {
    return instance.sites.get(sites[ecu]).subsystem();
  }

  long cost() {
    long cost = 0;
    for (int type : types) {
      cost += instance.costs[type];
    }
    return cost;
  }

  /** By task. */
  int[] places(IntUnaryOperator placeOfCore) {
    int[] places = new int[coreOfTask.length];
    Arrays.setAll(places, task -> placeOfCore.applyAsInt(coreOfTask[task]));
    return places;
  }

  Draft draft() {
    int[] numbers = new int[cores.length];
    for (int core = 1; core < cores.length; core++) {
      numbers[core] = cores[core].ecu == cores[core - 1].ecu ? numbers[core - 1] + 1 : 0;
    }
    return new Draft(
        types,
        sites,
        places(core -> cores[core].ecu),
        places(core -> numbers[core]),
        places(core -> cores[core].subsystem));
  }
}
