package org.allot.timing.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.allot.timing.analysis.Violation.Rule;
import org.allot.timing.policy.Arbitration;
import org.allot.timing.policy.Cores;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Execution;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Task;

/** Where each task runs, when it responds, and the rules on both. */
final class TaskAnalysis {
  final int[] ecuOfTask;
  final int[] coreOfTask;
  final int[] subsystemOfTask;

  /** 0 where there is none. */
  final long[] responses;

  private final Problem problem;
  private final List<Violation> violations;

  TaskAnalysis(Problem problem, Allocation allocation, List<Violation> violations) {
    this.problem = problem;
    this.violations = violations;
    ecuOfTask = new int[problem.tasks().size()];
    Arrays.fill(ecuOfTask, Analysis.NOWHERE);
    coreOfTask = ecuOfTask.clone();
    subsystemOfTask = ecuOfTask.clone();
    responses = new long[ecuOfTask.length];
    for (int e = 0; e < allocation.ecus().size(); e++) {
      Ecu ecu = allocation.ecus().get(e);
      for (int core = 0; core < ecu.cores().size(); core++) {
        List<Integer> running = new ArrayList<>();
        for (int task : ecu.core(core)) {
          if (place(task, e, ecu, core)) {
            running.add(task);
          }
        }
        analyze(e, ecu, core, running);
      }
    }
    for (int t = 0; t < ecuOfTask.length; t++) {
      if (ecuOfTask[t] == Analysis.NOWHERE) {
        report(Rule.TASK_NOT_PLACED, t, name(t) + " is on no ECU");
      }
    }
  }

  static double load(Problem problem, int type, List<Integer> tasks) {
    return tasks.stream()
        .map(problem.tasks()::get)
        .mapToDouble(task -> (double) task.wcet(type) / task.period())
        .sum();
  }

  /** "Front1", or "core 2 of Front1". */
  static String coreName(Problem problem, Ecu ecu, int core) {
    return problem.ecuTypes().get(ecu.type()).cores() == 1 && core == 0
        ? ecu.name()
        : "core " + (core + 1) + " of " + ecu.name();
  }

  /** Returns whether the task runs there. */
  private boolean place(int t, int index, Ecu ecu, int core) {
    if (ecuOfTask[t] != Analysis.NOWHERE) {
      report(Rule.TASK_PLACED_TWICE, t, name(t) + " is placed more than once");
      return false;
    }
    ecuOfTask[t] = index;
    coreOfTask[t] = core;
    subsystemOfTask[t] = ecu.subsystem();
    Task task = problem.tasks().get(t);
    if (!task.isAllowedOn(ecu.subsystem(), ecu.existingEcu())) {
      String home = problem.subsystems().get(ecu.subsystem()).name();
      report(Rule.TASK_PLACE, t, name(t) + " may not run on " + ecu.name() + " in " + home);
    }
    if (!problem.honoursPriority(ecu.type(), t)) {
      report(
          Rule.TASK_PRIORITY,
          t,
          name(t) + " has a priority, but " + ecu.name() + " schedules by EDF");
    }
    if (task.wcet(ecu.type()) == Task.CANNOT_RUN) {
      String type = problem.ecuTypes().get(ecu.type()).name();
      report(
          Rule.TASK_TYPE, t, name(t) + " has no WCET for " + type + ", the type of " + ecu.name());
      return false;
    }
    return true;
  }

  private void analyze(int index, Ecu ecu, int core, List<Integer> running) {
    Arbitration policy = Cores.policy(problem, ecu.type(), running);
    int[] order = IntStream.range(0, running.size()).toArray();
    if (!policy.isWithinLoad(order, order.length)) {
      String name = coreName(problem, ecu, core);
      report(
          Rule.CORE_LOAD,
          index,
          Analysis.overload(
              name.equals(ecu.name()) ? name : "C" + name.substring(1),
              load(problem, ecu.type(), running),
              problem.ecuTypes().get(ecu.type()).maxLoad()));
    }
    if (policy.isRanked()) {
      checkPriorities(running);
    }
    long[] times = policy.responses(order, Analysis.PATIENCE);
    for (int i = 0; i < times.length; i++) {
      int t = running.get(i);
      responses[t] = times[i];
      if (times[i] > policy.limit(i)) {
        report(Rule.TASK_DEADLINE, t, Analysis.miss(problem, name(t), times[i], policy.limit(i)));
      }
    }
  }

  private void checkPriorities(List<Integer> order) {
    int least = Analysis.NOWHERE;
    for (int t : order) {
      if (priority(t) == Execution.ANY_PRIORITY) {
        continue;
      }
      if (least != Analysis.NOWHERE && priority(t) > priority(least)) {
        report(
            Rule.TASK_PRIORITY,
            t,
            name(t)
                + " has priority "
                + priority(t)
                + ", but ranks below "
                + name(least)
                + " with "
                + priority(least));
      } else {
        least = t;
      }
    }
  }

  private int priority(int task) {
    return problem.tasks().get(task).execution().priority();
  }

  private String name(int task) {
    return problem.tasks().get(task).name();
  }

  private void report(Rule rule, int index, String message) {
    violations.add(new Violation(rule, index, message));
  }
}
