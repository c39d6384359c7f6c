package org.allot.timing.policy;

import java.util.List;
import java.util.stream.IntStream;
import org.allot.timing.problem.EcuType;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Task;

/** The policies of the cores of ECU types. They take the WCETs as they are, without the reserve. */
public final class Cores {
  private Cores() {}

  /** For the listed tasks, which become the items 0, 1 and so on. */
  public static Arbitration policy(Problem problem, int type, List<Integer> tasks) {
    Loads loads = Loads.blank(tasks.size());
    for (int item = 0; item < tasks.size(); item++) {
      Task task = problem.tasks().get(tasks.get(item));
      loads.set(item, task.period(), task.deadline(), task.limit(), task.execution());
      loads.costs()[item] = task.wcet(type);
    }
    return policy(problem.ecuTypes().get(type), loads);
  }

  /**
   * By type, for all tasks.
   *
   * @param wcets by type and task; 0 where the type is not to run the task
   * @param limits by task, in place of its own
   */
  public static List<Arbitration> policies(Problem problem, long[][] wcets, long[] limits) {
    Loads shared = Loads.blank(limits.length);
    for (int item = 0; item < limits.length; item++) {
      Task task = problem.tasks().get(item);
      shared.set(item, task.period(), task.deadline(), limits[item], task.execution());
    }
    return IntStream.range(0, wcets.length)
        .mapToObj(type -> policy(problem.ecuTypes().get(type), shared.withCosts(wcets[type])))
        .toList();
  }

  private static Arbitration policy(EcuType type, Loads loads) {
    return switch (type.scheduler()) {
      case FIXED_PRIORITY -> new FixedPriority(loads, type.maxLoad(), 1);
      case EDF -> new Edf(loads.withoutPriorities(), type.maxLoad());
    };
  }
}
