package org.allot.optimizer.auto.heuristics;

import java.util.Arrays;
import java.util.List;
import org.allot.optimizer.auto.instance.Indices;
import org.allot.optimizer.auto.instance.Instance;

/**
 * The priorities and chain latencies during local search. Priorities are given from the lowest up:
 * of the tasks that can bear it, the one with the most WCET per weight takes it (Smith's rule). The
 * search changes the order by changing weights.
 */
final class ChainModel {

  /** By task: 0 outside chains. */
  final double[] weights;

  /** By chain: what its excess counts. */
  final double[] penalties;

  private final Instance instance;
  private final long[] responses;

  /** By chain: the sum of its tasks' responses, and the time that it spends on the bus. */
  private final double[] taskTimes;

  private final double[] busTimes;
  private final int[] savedTasks;
  private final long[] savedResponses;
  private final int[] order;
  private final Workload workload;
  private int saved;

  ChainModel(Instance instance) {
    this.instance = instance;
    weights = new double[instance.tasks];
    Arrays.setAll(weights, this::plainWeight);
    penalties = new double[instance.chainBudgets.length];

    responses = new long[instance.tasks];
    taskTimes = new double[penalties.length];
    busTimes = new double[penalties.length];
    savedTasks = new int[instance.tasks];
    savedResponses = new long[instance.tasks];
    order = new int[instance.tasks];
    workload = new Workload(instance.tasks);
  }

  boolean isEmpty() {
    return penalties.length == 0;
  }

  double plainWeight(int task) {
    double weight = 0;
    for (int chain : instance.chainsOfTask[task]) {
      weight += 1.0 / (1 + instance.chainBudgets[chain]);
    }
    return weight;
  }

  /** Orders the ECU's tasks and notes their responses, until {@link #keep} or {@link #revert}. */
  void prioritize(EcuModel ecu) {
    long[] wcets = instance.wcets[ecu.type];
    int size = ecu.size;
    workload.clear();
    for (int i = 0; i < size; i++) {
      order[i] = ecu.tasks[i];
      workload.add(wcets[order[i]], instance.periods[order[i]]);
    }
    while (size > 0) {
      int lowest = size - 1;
      int task = order[lowest];
      long level = workload.busyPeriod(instance.deadlines[task]);
      for (int i = size - 2; i >= 0 && instance.deadlines[order[i]] >= level; i--) {
        if (wcets[order[i]] * weights[task] > wcets[task] * weights[order[i]]) {
          lowest = i;
          task = order[i];
        }
      }
      if (level != responses[task]) {
        savedTasks[saved] = task;
        savedResponses[saved++] = responses[task];
        setResponse(task, level);
      }
      workload.remove(wcets[task], instance.periods[task]);
      for (size--; lowest < size; lowest++) {
        order[lowest] = order[lowest + 1];
      }
      order[size] = task;
    }
  }

  private void setResponse(int task, long response) {
    for (int chain : instance.chainsOfTask[task]) {
      taskTimes[chain] += response - responses[task];
    }
    responses[task] = response;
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
      setResponse(savedTasks[saved], savedResponses[saved]);
    }
  }

  /** Takes note of the hops that cross the bus, and of their responses. */
  void follow(Network network) {
    for (int chain = 0; chain < busTimes.length; chain++) {
      int[] path = instance.tasksOfChain[chain];
      double time = 0;
      for (int i = 1; i < path.length; i++) {
        if (network.homes[path[i - 1]] != network.homes[path[i]]) {
          int message = instance.messagesOfChain[chain][i - 1];
          time += instance.messagePeriods[message] + network.bus.response(message);
        }
      }
      busTimes[chain] = time;
    }
  }

  /** How far the chain is over its budget, as a share of its latency. */
  double excess(int chain) {
    double latency = taskTimes[chain] + busTimes[chain];
    long budget = instance.chainBudgets[chain];
    return latency > budget ? (latency - budget) / latency : 0;
  }

  double penalty() {
    double penalty = 0;
    for (int chain = 0; chain < penalties.length; chain++) {
      penalty += penalties[chain] * excess(chain);
    }
    return penalty;
  }
}
