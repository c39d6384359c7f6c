package org.allot.optimizer.thesis.pricing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.allot.optimizer.thesis.pattern.Processors;
import org.allot.optimizer.thesis.pattern.Restrictions;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Task;

/** An ECU that local search fills, in deadline-monotonic order and within a node's deadlines. */
final class Shelf {
  private final Restrictions node;
  private final Problem problem;
  private final Ecu hardware;
  private final List<Integer> tasks = new ArrayList<>();
  private double utilization;

  /** Keeps those of the ECU's tasks that are in {@code kept}. */
  Shelf(Restrictions node, Ecu ecu, BitSet kept) {
    this.node = node;
    problem = node.decomposition().problem();
    hardware = ecu;
    for (int task : ecu.tasks()) {
      if (kept.get(task)) {
        tasks.add(position(task), task);
        utilization += share(task);
      }
    }
  }

  /** The least utilization of the task on any of the ECUs; infinite if none can run it. */
  static double leastShare(List<Shelf> shelves, int task) {
    double least = Double.POSITIVE_INFINITY;
    for (Shelf shelf : shelves) {
      least = Math.min(least, shelf.share(task));
    }
    return least;
  }

  private double share(int index) {
    Task task = problem.tasks().get(index);
    return task.runsOn(hardware.type())
        ? (double) task.wcet(hardware.type()) / task.period()
        : Double.POSITIVE_INFINITY;
  }

  private int position(int task) {
    int position = tasks.size();
    while (position > 0 && node.deadline(tasks.get(position - 1)) > node.deadline(task)) {
      position--;
    }
    return position;
  }

  /** Adds the task if every rule of the ECU still holds. */
  boolean add(int task) {
    if (utilization + share(task) > 1 + 1e-9 || !Processors.mayHost(problem, hardware, task)) {
      return false;
    }
    int position = position(task);
    tasks.add(position, task);
    if (!Processors.schedules(node, hardware.type(), tasks)) {
      tasks.remove(position);
      return false;
    }
    utilization += share(task);
    return true;
  }

  Ecu ecu() {
    return Processors.running(hardware, tasks);
  }
}
