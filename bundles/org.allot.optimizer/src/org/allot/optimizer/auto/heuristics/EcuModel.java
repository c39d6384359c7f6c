package org.allot.optimizer.auto.heuristics;

import java.util.Arrays;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.timing.policy.ResponseTimes;

/** One ECU during local search. It may be overloaded, and says by how much. */
final class EcuModel {
  final int type;
  final int site;
  final int subsystem;

  /** In deadline-monotonic order. */
  int[] tasks = new int[8];

  int size;
  double load;
  double memory;

  private final Instance instance;
  private final double[] loadOfTask;
  private final double[] memoryOfTask;
  private long[] wcets = new long[8];
  private long[] periods = new long[8];
  private long bytes;

  EcuModel(Instance instance, Scales scales, int type, int site) {
    this.instance = instance;
    this.type = type;
    this.site = site;
    subsystem = instance.sites.get(site).subsystem();
    loadOfTask = scales.loads[type];
    memoryOfTask = scales.memories[type];
  }

  void add(int task) {
    if (size == tasks.length) {
      tasks = Arrays.copyOf(tasks, 2 * size);
      wcets = Arrays.copyOf(wcets, 2 * size);
      periods = Arrays.copyOf(periods, 2 * size);
    }
    int position = size++;
    for (; position > 0 && instance.ranks[tasks[position - 1]] > instance.ranks[task]; position--) {
      copy(position - 1, position);
    }
    tasks[position] = task;
    wcets[position] = instance.wcets[type][task];
    periods[position] = instance.periods[task];
    load += loadOfTask[task];
    memory += memoryOfTask[task];
    bytes += instance.memories[type][task];
  }

  void remove(int task) {
    int position = --size;
    while (tasks[position] != task) {
      position--;
    }
    for (; position < size; position++) {
      copy(position + 1, position);
    }
    load -= loadOfTask[task];
    memory -= memoryOfTask[task];
    bytes -= instance.memories[type][task];
  }

  private void copy(int from, int to) {
    tasks[to] = tasks[from];
    wcets[to] = wcets[from];
    periods[to] = periods[from];
  }

  /** The missing memory, as a share of the present. */
  double memoryExcess() {
    long capacity = instance.capacities[type];
    return bytes <= capacity ? 0 : (bytes - capacity) / Math.max(1.0, capacity);
  }

  /** About the share by which the processor is too slow; exactly 0 if all deadlines hold. */
  double lateness() {
    double lateness = load > 1 + 1e-9 ? load - 1 : 0;
    long settled = Long.MAX_VALUE;
    for (int i = size - 1; i >= 0; i--) {
      long deadline = instance.deadlines[tasks[i]];
      if (settled > deadline) {
        long demand = ResponseTimes.demand(deadline, wcets[i], wcets, periods, i);
        settled = Math.min(demand, deadline);
        if (demand - deadline > lateness * deadline) {
          lateness = latenessOf(i, deadline, (double) (demand - deadline) / deadline, lateness);
        }
      }
    }
    return lateness;
  }

  /** Tries the last release of each higher task before the deadline, and then the exact test. */
  private double latenessOf(int i, long deadline, double atDeadline, double known) {
    double lateness = atDeadline;
    long previous = deadline;
    for (int higher = i - 1; higher >= 0 && lateness > known; higher--) {
      long window = deadline / periods[higher] * periods[higher];
      if (window > 0 && window != deadline && window != previous) {
        previous = window;
        lateness =
            Math.min(
                lateness,
                (double) (ResponseTimes.demand(window, wcets[i], wcets, periods, i) - window)
                    / window);
      }
    }
    boolean holds =
        lateness <= known
            || known == 0
                && previous != deadline
                && ResponseTimes.fixedPoint(wcets[i], wcets, periods, i, deadline) <= deadline;
    return holds ? known : lateness;
  }
}
