package org.allot.optimizer.thesis.pattern;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.allot.timing.policy.Arbitration;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Subsystem;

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

  /** The same ECU with other tasks, highest priority first. */
  public static Ecu running(Ecu ecu, List<Integer> tasks) {
    return Ecu.unnamed(ecu.subsystem(), ecu.existingEcu(), ecu.type(), tasks);
  }

  /** Whether the tasks {@link #responses fit} in this order. */
  public static boolean schedules(Restrictions node, int type, List<Integer> tasks) {
    return responses(node, type, tasks).isPresent();
  }

  /**
   * The response times of tasks in this order; empty unless they keep to the node's deadlines, the
   * memory and the load limit.
   */
  public static Optional<long[]> responses(Restrictions node, int type, List<Integer> tasks) {
    Problem problem = node.decomposition().problem();
    Arbitration core = node.core(type);
    int[] order = new int[tasks.size()];
    long memory = 0;
    for (int i = 0; i < order.length; i++) {
      order[i] = tasks.get(i);
      memory += problem.tasks().get(order[i]).memory(type);
    }
    if (memory > problem.ecuTypes().get(type).memory() || !core.isWithinLoad(order, order.length)) {
      return Optional.empty();
    }
    long[] responses = core.responses(order, 1);
    for (int i = 0; i < order.length; i++) {
      if (responses[i] > node.deadline(order[i])) {
        return Optional.empty();
      }
    }
    return Optional.of(responses);
  }

  /** The deadline-monotonic order, which meets the node's deadlines if any does (theorem 2.27). */
  public static List<Integer> byDeadline(Restrictions node, List<Integer> tasks) {
    return tasks.stream().sorted(Comparator.comparingLong(node::deadline)).toList();
  }
}
