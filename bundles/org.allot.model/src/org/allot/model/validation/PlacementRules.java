package org.allot.model.validation;

import static org.allot.model.dsp.DspPackage.Literals.TASK_GROUP__TASKS;
import static org.allot.model.dsp.DspPackage.Literals.TASK__NOT_ON;
import static org.allot.model.dsp.DspPackage.Literals.TASK__ON;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.allot.model.translation.Translation;
import org.allot.timing.problem.Group;
import org.allot.timing.problem.Place;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Task;

/**
 * Contradictions among {@code on}, {@code notOn}, {@code together} and {@code apart}: conditions 3
 * and 5 of a valid instance (Hoffmann, definition 3.15), taken through the transitive closure of
 * {@code together}. Each finding proves that there is no allocation.
 */
final class PlacementRules {
  private final Translation source;
  private final Problem problem;
  private final Findings findings;

  /** A union-find forest of the clusters that {@code together} makes. */
  private final int[] parent;

  /** For the root of a cluster, the subsystems open to it. A set is never changed, but replaced. */
  private final BitSet[] open;

  private final BitSet usable = new BitSet();

  PlacementRules(Translation source, Findings findings) {
    this.source = source;
    problem = source.problem();
    this.findings = findings;
    parent = IntStream.range(0, problem.tasks().size()).toArray();
    open = new BitSet[parent.length];
    for (int s = 0; s < problem.subsystems().size(); s++) {
      usable.set(s, problem.subsystems().get(s).maxEcus() > 0);
    }
  }

  void check() {
    if (usable.isEmpty() && parent.length > 0) {
      findings.add(Issue.NO_PLACE, source.model(), "No subsystem can hold an ECU for the tasks");
      return;
    }
    IntStream.range(0, parent.length).forEach(this::checkTask);
    groups(Group.Kind.TOGETHER).forEach(this::checkTogether);
    groups(Group.Kind.APART).forEach(this::checkApart);
  }

  private IntStream groups(Group.Kind kind) {
    return IntStream.range(0, problem.groups().size())
        .filter(g -> problem.groups().get(g).kind() == kind);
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

  private int root(int task) {
    int root = task;
    while (parent[root] != root) {
      parent[root] = parent[parent[root]];
      root = parent[root];
    }
    return root;
  }

  private void checkTogether(int index) {
    List<Integer> group = problem.groups().get(index).tasks();
    for (int i = 1; i < group.size(); i++) {
      int first = root(group.get(0));
      int other = root(group.get(i));
      BitSet both = (BitSet) open[first].clone();
      both.and(open[other]);
      if (both.isEmpty() && !open[first].isEmpty() && !open[other].isEmpty()) {
        var element = source.groups().get(index);
        findings.add(
            Issue.TOGETHER_CONFLICT,
            element,
            TASK_GROUP__TASKS,
            element.getTasks().indexOf(source.tasks().get(group.get(i))),
            pair(group.get(0), group.get(i))
                + " must be together, but on, notOn and together confine the first to "
                + names(open[first])
                + " and the second to "
                + names(open[other]));
      }
      parent[other] = first;
      open[first] = both;
    }
  }

  private void checkApart(int index) {
    List<Integer> group = problem.groups().get(index).tasks();
    var element = source.groups().get(index);
    if (group.size() > usable.cardinality()) {
      findings.add(
          Issue.APART_CONFLICT,
          element,
          group.size()
              + " tasks apart need as many subsystems with an ECU, but the model has "
              + usable.cardinality());
      return;
    }
    Map<Integer, Integer> byCluster = new HashMap<>();
    Map<Integer, Integer> bySubsystem = new HashMap<>();
    for (int i = 0; i < group.size(); i++) {
      int task = group.get(i);
      BitSet homes = open[root(task)];
      int other = byCluster.computeIfAbsent(root(task), key -> task);
      String cause = "together puts them in one subsystem";
      if (other == task && homes.cardinality() == 1) {
        other = bySubsystem.computeIfAbsent(homes.nextSetBit(0), key -> task);
        cause = "both are confined to " + names(homes);
      }
      if (other != task) {
        findings.add(
            Issue.APART_CONFLICT,
            element,
            TASK_GROUP__TASKS,
            i,
            pair(other, task) + " must be apart, but " + cause);
      }
    }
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
