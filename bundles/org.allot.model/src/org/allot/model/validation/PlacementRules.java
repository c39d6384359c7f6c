package org.allot.model.validation;

import static org.allot.model.dsp.DspPackage.Literals.TASK_GROUP__TASKS;
import static org.allot.model.dsp.DspPackage.Literals.TASK__NOT_ON;
import static org.allot.model.dsp.DspPackage.Literals.TASK__ON;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.allot.model.dsp.ExistingEcu;
import org.allot.model.dsp.TaskGroup;
import org.allot.model.translation.Translation;
import org.allot.timing.problem.EcuType;
import org.allot.timing.problem.Group;
import org.allot.timing.problem.Place;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Subsystem;
import org.allot.timing.problem.Task;

/**
 * Contradictions among {@code on}, {@code notOn} and the groups: conditions 3 and 5 of a valid
 * instance (Hoffmann, definition 3.15), taken through the transitive closure of the groups that
 * join tasks, and the same for ECUs and cores. Each finding proves that there is no allocation.
 */
final class PlacementRules {
  private final Translation source;
  private final Problem problem;
  private final Findings findings;

  /** For each scope, a union-find forest of the tasks that must share such a place. */
  private final int[][] parents = new int[Group.Scope.values().length][];

  /**
   * For the root of a subsystem's cluster, the subsystems open to it. A set is never changed, but
   * replaced.
   */
  private final BitSet[] open;

  private final BitSet usable = new BitSet();
  private final int mostEcus;

  PlacementRules(Translation source, Findings findings) {
    this.source = source;
    problem = source.problem();
    this.findings = findings;
    Arrays.setAll(parents, scope -> IntStream.range(0, problem.tasks().size()).toArray());
    open = new BitSet[problem.tasks().size()];
    mostEcus = problem.subsystems().stream().mapToInt(Subsystem::maxEcus).sum();
    for (int s = 0; s < problem.subsystems().size(); s++) {
      usable.set(s, problem.subsystems().get(s).maxEcus() > 0);
    }
  }

  void check() {
    if (usable.isEmpty() && open.length > 0) {
      findings.add(Issue.NO_PLACE, source.model(), "No subsystem can hold an ECU for the tasks");
      return;
    }
    IntStream.range(0, open.length).forEach(this::checkTask);
    groups(true).forEach(this::join);
    groups(false).forEach(this::checkSeparation);
  }

  private IntStream groups(boolean joins) {
    return IntStream.range(0, problem.groups().size())
        .filter(group -> problem.groups().get(group).kind().joins() == joins);
  }

  private void checkTask(int index) {
    Task task = problem.tasks().get(index);
    open[index] = task.on().isEmpty() && task.notOn().isEmpty() ? usable : openTo(task);
    if (!open[index].isEmpty()) {
      return;
    }
    var element = source.tasks().get(index);
    if (task.on().isEmpty()) {
      findings.add(Issue.NO_PLACE, element, TASK__NOT_ON, "notOn leaves no ECU for " + task.name());
    } else {
      findings.add(
          Issue.NO_PLACE,
          element,
          TASK__ON,
          task.name()
              + " must run on "
              + element.getOn().getName()
              + (usable.get(task.on().get().subsystem())
                  ? ", but its notOn forbids that"
                  : ", which can hold no ECU"));
    }
  }

  private BitSet openTo(Task task) {
    BitSet subsystems = new BitSet();
    if (task.on().isPresent()) {
      Place on = task.on().get();
      subsystems.set(on.subsystem(), task.isAllowedOn(on.subsystem(), on.existingEcu()));
      subsystems.and(usable);
    } else {
      subsystems.or(usable);
    }
    Map<Integer, Integer> barredEcus = new HashMap<>();
    for (Place place : task.notOn()) {
      int s = place.subsystem();
      if (place.existingEcu() == Place.ANY_ECU
          || barredEcus.merge(s, 1, Integer::sum) == problem.subsystems().get(s).maxEcus()) {
        subsystems.clear(s);
      }
    }
    return subsystems;
  }

  private int root(Group.Scope scope, int task) {
    int[] parent = parents[scope.ordinal()];
    int root = task;
    while (parent[root] != root) {
      parent[root] = parent[parent[root]];
      root = parent[root];
    }
    return root;
  }

  /** What shares a core shares an ECU, and what shares an ECU shares a subsystem. */
  private void join(int index) {
    Group group = problem.groups().get(index);
    int head = group.tasks().get(0);
    for (int task : group.tasks().subList(1, group.tasks().size())) {
      int first = root(Group.Scope.SUBSYSTEM, head);
      int other = root(Group.Scope.SUBSYSTEM, task);
      BitSet both = (BitSet) open[first].clone();
      both.and(open[other]);
      if (both.isEmpty() && !open[first].isEmpty() && !open[other].isEmpty()) {
        TaskGroup element = source.groups().get(index);
        findings.add(
            Issue.TOGETHER_CONFLICT,
            element,
            TASK_GROUP__TASKS,
            element.getTasks().indexOf(source.tasks().get(task)),
            pair(head, task)
                + " must "
                + demand(group.kind())
                + ", but on, notOn and their groups confine the first to "
                + names(open[first])
                + " and the second to "
                + names(open[other]));
      }
      open[first] = both;
      for (Group.Scope scope : Group.Scope.values()) {
        if (scope.compareTo(group.kind().scope()) <= 0) {
          parents[scope.ordinal()][root(scope, task)] = root(scope, head);
        }
      }
    }
  }

  private void checkSeparation(int index) {
    Group group = problem.groups().get(index);
    Group.Scope scope = group.kind().scope();
    TaskGroup element = source.groups().get(index);
    if (group.tasks().size() > places(scope)) {
      findings.add(
          Issue.APART_CONFLICT,
          element,
          group.tasks().size()
              + (scope == Group.Scope.SUBSYSTEM
                  ? " tasks apart need as many subsystems with an ECU, but the model has "
                  : " tasks must " + demand(group.kind()) + ", but the model has room for ")
              + places(scope));
      return;
    }
    Map<Integer, Integer> byCluster = new HashMap<>();
    Map<String, Integer> byHome = new HashMap<>();
    for (int i = 0; i < group.tasks().size(); i++) {
      int task = group.tasks().get(i);
      int other = byCluster.computeIfAbsent(root(scope, task), key -> task);
      String cause =
          switch (scope) {
            case SUBSYSTEM -> "other groups put them in one subsystem";
            case ECU -> "other groups put them on one ECU";
            case CORE -> "sameCore puts them on one core";
          };
      Optional<String> home = onlyHome(scope, task);
      if (other == task && home.isPresent()) {
        other = byHome.computeIfAbsent(home.get(), key -> task);
        cause = "both are confined to " + home.get();
      }
      if (other != task) {
        findings.add(
            Issue.APART_CONFLICT,
            element,
            TASK_GROUP__TASKS,
            i,
            pair(other, task) + " must " + demand(group.kind()) + ", but " + cause);
      }
    }
  }

  /** The most that an allocation can have. */
  private int places(Group.Scope scope) {
    return switch (scope) {
      case SUBSYSTEM -> usable.cardinality();
      case ECU -> mostEcus;
      case CORE -> mostEcus * problem.ecuTypes().stream().mapToInt(EcuType::cores).max().orElse(1);
    };
  }

  /** The name of the one subsystem or existing ECU that is left to a task. */
  private Optional<String> onlyHome(Group.Scope scope, int task) {
    if (scope == Group.Scope.SUBSYSTEM) {
      BitSet homes = open[root(scope, task)];
      return homes.cardinality() == 1 ? Optional.of(names(homes)) : Optional.empty();
    }
    return scope == Group.Scope.ECU && source.tasks().get(task).getOn() instanceof ExistingEcu ecu
        ? Optional.of(ecu.getName())
        : Optional.empty();
  }

  private static String demand(Group.Kind kind) {
    return switch (kind) {
      case TOGETHER -> "be together";
      case APART -> "be apart";
      case SAME_ECU -> "share an ECU";
      case DIFFERENT_ECUS -> "be on different ECUs";
      case SAME_CORE -> "share a core";
      case DIFFERENT_CORES -> "be on different cores";
    };
  }

  private String pair(int first, int second) {
    return problem.tasks().get(first).name() + " and " + problem.tasks().get(second).name();
  }

  private String names(BitSet subsystems) {
    int shown = 3;
    return subsystems.stream()
            .limit(shown)
            .mapToObj(s -> problem.subsystems().get(s).name())
            .collect(Collectors.joining(" or "))
        + (subsystems.cardinality() > shown ? " or others" : "");
  }
}
