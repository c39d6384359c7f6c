package org.allot.optimizer.auto.heuristics;

import java.util.Arrays;
import java.util.List;
import org.allot.optimizer.auto.instance.Indices;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.timing.analysis.ResponseTimes;

/**
 * The priorities and chain latencies during local search. Priorities are given from the lowest up:
 * of the tasks that can bear it, the one with the most WCET per weight takes it (Smith's rule). The
 * search changes the order by changing weights.
 */
final class ChainModel {
  private static final double WEIGHT = Tune.get("chain", 3);

  /** By task: 0 outside chains. */
  final double[] weights;

  /** By chain: how far it is over its budget, as a share of it. */
  final double[] excesses;

  /** By chain: what its excess counts. */
  final double[] penalties;

  private final Instance instance;
  private final long[] responses;
  private final int[] savedTasks;
  private final long[] savedResponses;
  private final int[] order;
  private final long[] wcets;
  private final long[] periods;
  private final double[] loads;
  private int saved;

  ChainModel(Instance instance) {
    this.instance = instance;
    weights = new double[instance.tasks];
    Arrays.setAll(weights, this::plainWeight);
    excesses = new double[instance.chainBudgets.length];
    penalties = new double[excesses.length];
    Arrays.fill(penalties, WEIGHT);
    responses = new long[instance.tasks];
    savedTasks = new int[instance.tasks];
    savedResponses = new long[instance.tasks];
    order = new int[instance.tasks];
    wcets = new long[instance.tasks];
    periods = new long[instance.tasks];
    loads = new double[instance.tasks];
  }

  boolean isEmpty() {
    return excesses.length == 0;
  }

  double plainWeight(int task) {
    double weight = 0;
    for (int chain : instance.chainsOfTask[task]) {
      weight += 1.0 / (1 + instance.chainBudgets[chain]);
    }
    return weight;
  }

  /**
   * Orders the ECU's tasks and notes their response times, until {@link #keep} or {@link #revert}.
   */
  void prioritize(EcuModel ecu) {
    int size = ecu.size;
    for (int i = 0; i < size; i++) {
      int task = ecu.tasks[i];
      order[i] = task;
      wcets[i] = instance.wcets[ecu.type][task];
      periods[i] = instance.periods[task];
      loads[i] = (double) wcets[i] / periods[i];
      savedTasks[saved] = task;
      savedResponses[saved++] = responses[task];
    }
    while (size > 0) {
      long latest = instance.deadlines[order[size - 1]];
      long level = Math.min(latest, busyPeriod(size, latest));
      int lowest = size - 1;
      for (int i = size - 2; i >= 0 && instance.deadlines[order[i]] >= level; i--) {
        if (wcets[i] * weights[order[lowest]] > wcets[lowest] * weights[order[i]]) {
          lowest = i;
        }
      }
      int task = order[lowest];
      responses[task] = level;
      for (size--; lowest < size; lowest++) {
        order[lowest] = order[lowest + 1];
        wcets[lowest] = wcets[lowest + 1];
        periods[lowest] = periods[lowest + 1];
        loads[lowest] = loads[lowest + 1];
      }
      order[size] = task;
    }
  }

  /** Starts from a fluid estimate, which saves most steps on a full ECU. */
  private long busyPeriod(int size, long limit) {
    double start = 0;
    for (int round = 0; round < 4; round++) {
      double once = 0;
      double idle = 1;
      for (int i = 0; i < size; i++) {
        if (periods[i] < start) {
          idle -= loads[i];
        } else {
          once += wcets[i];
        }
      }
      double next = once / Math.max(idle, 1e-6);
      if (next <= start) {
        break;
      }
      start = next;
    }
    return ResponseTimes.fixedPointFrom(
        1 + (long) (start * (1 - 1e-6)), 0, wcets, periods, size, limit);
  }

  /** Highest priority first. */
  List<Integer> priorities(EcuModel ecu) {
    if (isEmpty()) {
      return Indices.toList(ecu.tasks, ecu.size);
    }
    prioritize(ecu);
    keep();
    return Indices.toList(order, ecu.size);
  }

  void keep() {
    saved = 0;
  }

  void revert() {
    while (saved > 0) {
      saved--;
      responses[savedTasks[saved]] = savedResponses[saved];
    }
  }

  /** Also updates {@link #excesses}. */
  double penalty(Network network) {
    double penalty = 0;
    for (int chain = 0; chain < excesses.length; chain++) {
      int[] path = instance.tasksOfChain[chain];
      double latency = responses[path[0]];
      for (int i = 1; i < path.length; i++) {
        latency += responses[path[i]];
        if (network.homes[path[i - 1]] != network.homes[path[i]]) {
          int message = instance.messagesOfChain[chain][i - 1];
          latency += instance.messagePeriods[message] + network.bus.response(message);
        }
      }
      long budget = instance.chainBudgets[chain];
      excesses[chain] = latency > budget ? (latency - budget) / latency : 0;
      penalty += penalties[chain] * excesses[chain];
    }
    return penalty;
  }
}
