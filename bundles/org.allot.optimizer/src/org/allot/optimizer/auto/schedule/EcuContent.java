package org.allot.optimizer.auto.schedule;

import java.util.Arrays;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.timing.policy.ResponseTimes;

/**
 * The tasks on one ECU, kept only while memory and deadlines hold. Deadline-monotonic order decides
 * that, since it meets the deadlines whenever any order does.
 */
public final class EcuContent {
  private final Instance instance;
  private final int type;
  private int[] tasks = new int[8];
  private long[] wcets = new long[8];
  private long[] periods = new long[8];
  private int size;
  private long memory;

  public EcuContent(Instance instance, int type) {
    this.instance = instance;
    this.type = type;
  }

  public int size() {
    return size;
  }

  /** In deadline-monotonic order. */
  public int[] tasks() {
    return Arrays.copyOf(tasks, size);
  }

  /** Adds the task, which the type must be able to run, unless that breaks a rule. */
  public boolean tryAdd(int task) {
    if (instance.memories[type][task] > instance.capacities[type] - memory) {
      return false;
    }
    if (meetsDeadlinesFrom(insert(task))) {
      return true;
    }
    remove(task);
    return false;
  }

  public void remove(int task) {
    int position = --size;
    while (tasks[position] != task) {
      position--;
    }
    for (int i = position; i < size; i++) {
      move(i + 1, i);
    }
    memory -= instance.memories[type][task];
  }

  private int insert(int task) {
    if (size == tasks.length) {
      tasks = Arrays.copyOf(tasks, 2 * size);
      wcets = Arrays.copyOf(wcets, 2 * size);
      periods = Arrays.copyOf(periods, 2 * size);
    }
    int position = size++;
    for (; position > 0 && instance.ranks[tasks[position - 1]] > instance.ranks[task]; position--) {
      move(position - 1, position);
    }
    tasks[position] = task;
    wcets[position] = instance.wcets[type][task];
    periods[position] = instance.periods[task];
    memory += instance.memories[type][task];
    return position;
  }

  private void move(int from, int to) {
    tasks[to] = tasks[from];
    wcets[to] = wcets[from];
    periods[to] = periods[from];
  }

  private boolean meetsDeadlinesFrom(int position) {
    // A response that is also within the deadline of the task above settles that task too.
    long response = ResponseTimes.TOO_LATE;
    for (int i = size - 1; i >= position; i--) {
      long deadline = instance.deadlines[tasks[i]];
      if (response > deadline) {
        response = ResponseTimes.demand(deadline, wcets[i], wcets, periods, i);
      }
      if (response > deadline) {
        response = ResponseTimes.fixedPoint(wcets[i], wcets, periods, i, deadline);
      }
      if (response > deadline) {
        return false;
      }
    }
    return true;
  }
}
