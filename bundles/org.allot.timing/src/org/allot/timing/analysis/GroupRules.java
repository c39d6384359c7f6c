package org.allot.timing.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Group;
import org.allot.timing.problem.Problem;

/** The rules on which tasks share a subsystem, an ECU or a core. */
final class GroupRules {
  private final Problem problem;
  private final Allocation allocation;
  private final TaskAnalysis tasks;
  private final List<Violation> violations;

  GroupRules(
      Problem problem, Allocation allocation, TaskAnalysis tasks, List<Violation> violations) {
    this.problem = problem;
    this.allocation = allocation;
    this.tasks = tasks;
    this.violations = violations;
  }

  void check() {
    for (int g = 0; g < problem.groups().size(); g++) {
      int index = g;
      Group group = problem.groups().get(g);
      List<Integer> placed =
          group.tasks().stream().filter(t -> tasks.ecuOfTask[t] != Analysis.NOWHERE).toList();
      (group.kind().joins()
              ? separation(group.kind().scope(), placed)
              : meeting(group.kind().scope(), placed))
          .ifPresent(
              message -> violations.add(new Violation(Violation.Rule.GROUP, index, message)));
    }
  }

  private Optional<String> separation(Group.Scope scope, List<Integer> placed) {
    String demand =
        switch (scope) {
          case SUBSYSTEM -> " must be together, but are in ";
          case ECU -> " must share an ECU, but are on ";
          case CORE -> " must share a core, but are on ";
        };
    return placed.stream()
        .filter(t -> !place(scope, t).equals(place(scope, placed.get(0))))
        .findFirst()
        .map(
            t ->
                names(placed.get(0), t)
                    + demand
                    + placeName(scope, placed.get(0))
                    + " and "
                    + placeName(scope, t));
  }

  private Optional<String> meeting(Group.Scope scope, List<Integer> placed) {
    String demand =
        switch (scope) {
          case SUBSYSTEM -> " must be apart, but are both in ";
          case ECU -> " must be on different ECUs, but are both on ";
          case CORE -> " must be on different cores, but are both on ";
        };
    Map<List<Integer>, Integer> residents = new HashMap<>();
    for (int t : placed) {
      Integer other = residents.putIfAbsent(place(scope, t), t);
      if (other != null) {
        return Optional.of(names(other, t) + demand + placeName(scope, t));
      }
    }
    return Optional.empty();
  }

  private List<Integer> place(Group.Scope scope, int task) {
    return switch (scope) {
      case SUBSYSTEM -> List.of(tasks.subsystemOfTask[task]);
      case ECU -> List.of(tasks.ecuOfTask[task]);
      case CORE -> List.of(tasks.ecuOfTask[task], tasks.coreOfTask[task]);
    };
  }

  private String placeName(Group.Scope scope, int task) {
    Ecu ecu = allocation.ecus().get(tasks.ecuOfTask[task]);
    return switch (scope) {
      case SUBSYSTEM -> problem.subsystems().get(ecu.subsystem()).name();
      case ECU -> ecu.name();
      case CORE -> TaskAnalysis.coreName(problem, ecu, tasks.coreOfTask[task]);
    };
  }

  private String names(int first, int second) {
    return problem.tasks().get(first).name() + " and " + problem.tasks().get(second).name();
  }
}
