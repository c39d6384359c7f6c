package org.allot.optimizer.thesis.pattern;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.allot.timing.policy.ResponseTimes;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Subsystem;
import org.allot.timing.problem.Task;

/** The exact tests on single ECUs. */
public final class Processors {
  private Processors() {}

  /** Every existing ECU with each type that it may get, and one new ECU of each possible type. */
  public static List<Ecu> candidates(Problem problem, int index) {
    Subsystem subsystem = problem.subsystems().get(index);
    List<Subsystem.ExistingEcu> existing = subsystem.existingEcus();
    List<Ecu> candidates = new ArrayList<>();
    for (int type = 0; type < problem.ecuTypes().size(); type++) {
      if (subsystem.mostOf(type) <= 0) {
        continue;
      }
      for (int e = 0; e < existing.size(); e++) {
        if (existing.get(e).types().contains(type)) {
          candidates.add(Ecu.unnamed(index, e, type, List.of()));
        }
      }
      if (subsystem.maxEcus() > existing.size()) {
        candidates.add(Ecu.unnamed(index, Ecu.NEW, type, List.of()));
      }
    }
    return candidates;
  }

  static boolean fitsAlone(Problem problem, int index, int type) {
    Task task = problem.tasks().get(index);
    return task.runsOn(type) && task.memory(type) <= problem.ecuTypes().get(type).memory();
  }

  /** Whether the ECU could run the task if it ran nothing else. */
  public static boolean mayHost(Problem problem, Ecu ecu, int task) {
    return fitsAlone(problem, task, ecu.type())
        && problem.tasks().get(task).isAllowedOn(ecu.subsystem(), ecu.existingEcu());
  }

  /** The same ECU with other tasks, highest priority first. */
  public static Ecu running(Ecu ecu, List<Integer> tasks) {
    return Ecu.unnamed(ecu.subsystem(), ecu.existingEcu(), ecu.type(), tasks);
  }

  /** Whether the tasks fit the memory and, in this order, meet the node's deadlines. */
  public static boolean schedules(Restrictions node, int type, List<Integer> tasks) {
    Problem problem = node.decomposition().problem();
    long[] responses = ResponseTimes.ofTasks(problem, type, tasks);
    long memory = 0;
    for (int i = 0; i < responses.length; i++) {
      if (responses[i] > node.deadline(tasks.get(i))) {
        return false;
      }
      memory += problem.tasks().get(tasks.get(i)).memory(type);
    }
    return memory <= problem.ecuTypes().get(type).memory();
  }

  /** The deadline-monotonic order, which meets the node's deadlines if any does (theorem 2.27). */
  public static List<Integer> byDeadline(Restrictions node, List<Integer> tasks) {
    return tasks.stream().sorted(Comparator.comparingLong(node::deadline)).toList();
  }
}
