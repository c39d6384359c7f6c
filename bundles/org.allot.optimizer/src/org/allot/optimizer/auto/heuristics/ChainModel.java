package org.allot.optimizer.auto.heuristics;

import java.util.Arrays;
import java.util.List;
import org.allot.optimizer.auto.instance.Indices;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.timing.policy.Content;

/**
 * The priorities and chain latencies during local search. The search changes the order by changing
 * the weights of {@link Content#prioritize}.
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
  private final long[] levels;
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
    levels = new long[instance.tasks];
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

  /** Orders a core's tasks and notes their responses, until {@link #keep} or {@link #revert}. */
  void prioritize(Content core) {
    core.prioritize(weights, order, levels);
    for (int i = 0; i < core.size(); i++) {
      int task = order[i];
      if (levels[i] != responses[task]) {
        savedTasks[saved] = task;
        savedResponses[saved++] = responses[task];
        setResponse(task, levels[i]);
      }
    }
  }

  private void setResponse(int task, long response) {
    for (int chain : instance.chainsOfTask[task]) {
      taskTimes[chain] += response - responses[task];
    }
    responses[task] = response;
  }

  /** Highest priority first. */
  List<Integer> priorities(Content core) {
    if (isEmpty()) {
      return Indices.toList(core.order(), core.size());
    }
    prioritize(core);
    keep();
    return Indices.toList(order, core.size());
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
  void follow(NetworkModel network) {
    for (int chain = 0; chain < busTimes.length; chain++) {
      int[] path = instance.tasksOfChain[chain];
      double time = 0;
      for (int i = 1; i < path.length; i++) {
        if (network.homes[path[i - 1]] != network.homes[path[i]]) {
          time += network.delay(instance.messagesOfChain[chain][i - 1], path[i - 1], path[i]);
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

  /** The penalty of the chains through a task. */
  double penaltyAround(int task) {
    double penalty = 0;
    for (int chain : instance.chainsOfTask[task]) {
      penalty += penalties[chain] * excess(chain);
    }
    return penalty;
  }

  double penalty() {
    double penalty = 0;
    for (int chain = 0; chain < penalties.length; chain++) {
      penalty += penalties[chain] * excess(chain);
    }
    return penalty;
  }
}
