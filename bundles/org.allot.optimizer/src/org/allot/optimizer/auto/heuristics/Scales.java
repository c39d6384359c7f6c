package org.allot.optimizer.auto.heuristics;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.allot.optimizer.auto.instance.Indices;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.timing.policy.Traffic;

/**
 * A common measure for the ECU types, in which an average task has the size 1, and what else all
 * arrangements of one thread start from.
 */
final class Scales {
  /** By type and task. */
  final double[][] loads;

  /** By type and task: the share of the memory. */
  final double[][] memories;

  /** By type: how many average tasks fill one of its cores, and all of them. */
  final double[] speeds;

  final double[] powers;

  /** By type: the weight of its whole memory. */
  final double[] memoryWeights;

  /** By task, on an average type. */
  final double[] sizes;

  /** The tasks that are large and have few sites first. */
  final int[] hardestFirst;

  /** The part of the subsystems that one {@link Perturbation} may touch. */
  final double reach;

  final Traffic[] emptyBuses;
  final BusPrice busPrice = new BusPrice();

  private final Instance instance;
  private final Map<List<Integer>, BitSet> allowed = new HashMap<>();

  Scales(Instance instance) {
    this.instance = instance;
    reach = Math.min(1, 4.0 / instance.subsystems);
    loads = new double[instance.types][instance.tasks];
    memories = new double[instance.types][instance.tasks];
    speeds = new double[instance.types];
    sizes = new double[instance.tasks];
    double total = 0;
    for (int task = 0; task < sizes.length; task++) {
      int types = 0;
      for (int type = 0; type < speeds.length; type++) {
        if (instance.runs(task, type)) {
          loads[type][task] = instance.policies[type].share(task);
          memories[type][task] =
              instance.memories[type][task] / Math.max(1.0, instance.capacities[type]);
          sizes[task] += loads[type][task];
          types++;
        }
      }
      sizes[task] /= Math.max(1, types);
      total += sizes[task];
    }
    for (int task = 0; task < sizes.length; task++) {
      sizes[task] *= sizes.length / Math.max(total, Double.MIN_NORMAL);
    }
    for (int type = 0; type < speeds.length; type++) {
      double size = 0;
      double load = 0;
      for (int task = 0; task < sizes.length; task++) {
        size += loads[type][task] > 0 ? sizes[task] : 0;
        load += loads[type][task];
      }
      speeds[type] = load > 0 ? Math.min(size / load, 10.0 * sizes.length) : 0;
    }
    powers =
        IntStream.range(0, speeds.length)
            .mapToDouble(type -> speeds[type] * instance.cores[type])
            .toArray();
    memoryWeights = new double[instance.types];
    Arrays.setAll(memoryWeights, this::memoryWeight);
    hardestFirst =
        Indices.sortedBy(instance.tasks, t -> -sizes[t] / instance.sitesOf(t).cardinality());
    emptyBuses =
        Arrays.stream(instance.topology.carriers)
            .map(bus -> Traffic.of(bus, instance.hasChains()))
            .toArray(Traffic[]::new);
  }

  /** Do not change the set. */
  BitSet tasksAllowedOn(int site, int type) {
    return allowed.computeIfAbsent(
        List.of(site, type),
        key -> {
          BitSet tasks = new BitSet();
          for (int task = 0; task < instance.tasks; task++) {
            tasks.set(task, instance.runs(task, type) && instance.admits(task, site));
          }
          return tasks;
        });
  }

  /**
   * How many average tasks would fill the memory, if it is the scarcer resource; else the speed.
   */
  private double memoryWeight(int type) {
    double share = 0;
    int tasks = 0;
    for (int task = 0; task < sizes.length; task++) {
      share += memories[type][task];
      tasks += loads[type][task] > 0 ? 1 : 0;
    }
    return share > 0 ? Math.min(powers[type], tasks / share) : 0;
  }
}
