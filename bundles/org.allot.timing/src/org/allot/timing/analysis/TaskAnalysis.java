package org.allot.timing.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.allot.timing.analysis.Violation.Rule;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Task;

/** Where each task runs, when it responds, and the rules on both. */
final class TaskAnalysis {
  final int[] ecuOfTask;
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
    subsystemOfTask = ecuOfTask.clone();
    responses = new long[ecuOfTask.length];
    for (int e = 0; e < allocation.ecus().size(); e++) {
      analyze(e, allocation.ecus().get(e));
    }
    for (int t = 0; t < ecuOfTask.length; t++) {
      if (ecuOfTask[t] == Analysis.NOWHERE) {
        report(Rule.TASK_NOT_PLACED, t, name(t) + " is on no ECU");
      }
    }
    for (int g = 0; g < problem.together().size(); g++) {
      checkTogether(g, placed(problem.together().get(g)));
    }
    for (int g = 0; g < problem.apart().size(); g++) {
      checkApart(g, placed(problem.apart().get(g)));
    }
  }

  private void analyze(int index, Ecu ecu) {
    List<Integer> running = new ArrayList<>();
    for (int t : ecu.tasks()) {
      if (ecuOfTask[t] != Analysis.NOWHERE) {
        report(Rule.TASK_PLACED_TWICE, t, name(t) + " is placed more than once");
        continue;
      }
      ecuOfTask[t] = index;
      subsystemOfTask[t] = ecu.subsystem();
      Task task = problem.tasks().get(t);
      if (!task.isAllowedOn(ecu.subsystem(), ecu.existingEcu())) {
        report(Rule.TASK_PLACE, t, name(t) + " may not run on " + ecu.name() + " in " + home(t));
      }
      if (task.wcet(ecu.type()) == Task.CANNOT_RUN) {
        report(
            Rule.TASK_TYPE,
            t,
            name(t)
                + " has no WCET for "
                + problem.ecuTypes().get(ecu.type()).name()
                + ", the type of "
                + ecu.name());
      } else {
        running.add(t);
      }
    }
    long[] times = ResponseTimes.ofTasks(problem, ecu.type(), running, Analysis.PATIENCE);
    for (int i = 0; i < times.length; i++) {
      int t = running.get(i);
      responses[t] = times[i];
      long deadline = problem.tasks().get(t).deadline();
      if (times[i] > deadline) {
        report(Rule.TASK_DEADLINE, t, Analysis.miss(problem, name(t), times[i], deadline));
      }
    }
  }

  private List<Integer> placed(List<Integer> group) {
    return group.stream().filter(t -> ecuOfTask[t] != Analysis.NOWHERE).toList();
  }

  private void checkTogether(int index, List<Integer> group) {
    for (int t : group) {
      int first = group.get(0);
      if (subsystemOfTask[t] != subsystemOfTask[first]) {
        report(
            Rule.TOGETHER,
            index,
            name(first)
                + " and "
                + name(t)
                + " must be together, but are in "
                + home(first)
                + " and "
                + home(t));
        return;
      }
    }
  }

  private void checkApart(int index, List<Integer> group) {
    Map<Integer, Integer> resident = new HashMap<>();
    for (int t : group) {
      Integer other = resident.putIfAbsent(subsystemOfTask[t], t);
      if (other != null) {
        report(
            Rule.APART,
            index,
            name(other) + " and " + name(t) + " must be apart, but are both in " + home(t));
        return;
      }
    }
  }

  private String name(int task) {
    return problem.tasks().get(task).name();
  }

  private String home(int task) {
    return problem.subsystems().get(subsystemOfTask[task]).name();
  }

  private void report(Rule rule, int index, String message) {
    violations.add(new Violation(rule, index, message));
  }
}
