package org.allot.exchange.amalthea;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.allot.exchange.amalthea.xmi.XmiElement;
import org.allot.exchange.amalthea.xmi.XmiModel;
import org.allot.exchange.draft.DraftGroup;
import org.allot.exchange.draft.DraftSystem;
import org.allot.timing.problem.Group;

/** Reads the constraints on where tasks run: as groups, and as units that a task must not use. */
final class Affinities {
  private static final int MAX_PAIRS = 10_000;

  private final XmiModel model;
  private final DraftSystem draft;
  private final ProcessingUnits units;
  private final Schedulers schedulers;
  private final Collection<OsProcess> processes;
  private final Map<OsProcess, Set<ProcessingUnit>> forbidden = new LinkedHashMap<>();

  Affinities(
      XmiModel model,
      DraftSystem draft,
      ProcessingUnits units,
      Schedulers schedulers,
      Collection<OsProcess> processes) {
    this.model = model;
    this.draft = draft;
    this.units = units;
    this.schedulers = schedulers;
    this.processes = processes;
  }

  /** Returns the units that tasks must not use, as far as they are not whole ECUs. */
  Map<OsProcess, Set<ProcessingUnit>> read() {
    List<XmiElement> constraints =
        new ArrayList<>(model.all("constraintsModel", "affinityConstraints"));
    constraints.addAll(model.all("propertyConstraintsModel", "allocationConstraints"));
    for (XmiElement constraint : constraints) {
      try {
        read(constraint);
      } catch (Unmappable reason) {
        draft
            .notes()
            .caveat(constraint.origin(), constraint + " is not checked: " + reason.getMessage());
      }
    }
    Map<String, List<ProcessingUnit>> ecus = new LinkedHashMap<>();
    for (ProcessingUnit unit : units.all()) {
      unit.ecu().ifPresent(ecu -> ecus.computeIfAbsent(ecu, key -> new ArrayList<>()).add(unit));
    }
    forbidden.forEach(
        (process, barred) ->
            ecus.forEach(
                (ecu, within) -> {
                  if (barred.containsAll(within)) {
                    process.task().forbiddenSubsystems().add(ecu);
                    within.forEach(barred::remove);
                  }
                }));
    return forbidden;
  }

  private void read(XmiElement constraint) {
    switch (constraint.type()) {
      case "ProcessPairingConstraint", "RunnablePairingConstraint" -> readPairing(constraint);
      case "ProcessSeparationConstraint", "RunnableSeparationConstraint" ->
          readSeparation(constraint);
      case "ProcessAllocationConstraint", "RunnableAllocationConstraint" ->
          readClassification(constraint);
      case "DataPairingConstraint",
          "DataSeparationConstraint",
          "ProcessPrototypeAllocationConstraint" ->
          draft
              .notes()
              .warn(constraint.origin(), constraint + " is not imported: it places no task");
      default -> throw new Unmappable("Allot has no such constraint");
    }
  }

  /** A target of several cores confines the tasks to them, and does not join them on one. */
  private void readPairing(XmiElement constraint) {
    List<OsProcess> members = groups(constraint).stream().flatMap(List::stream).distinct().toList();
    Set<ProcessingUnit> target = target(constraint);
    if (!target.isEmpty()) {
      forbid(members, unit -> !target.contains(unit));
    }
    if (target.size() <= 1) {
      addGroup(Group.Kind.SAME_CORE, members);
    }
  }

  private void readSeparation(XmiElement constraint) {
    List<List<OsProcess>> groups = groups(constraint);
    Set<ProcessingUnit> target = target(constraint);
    if (groups.size() == 1 && !target.isEmpty()) {
      forbid(groups.get(0), target::contains);
    } else if (groups.size() == 1) {
      addGroup(Group.Kind.DIFFERENT_CORES, groups.get(0));
    } else {
      for (int first = 0; first < groups.size(); first++) {
        for (List<OsProcess> others : groups.subList(first + 1, groups.size())) {
          separate(groups.get(first), others);
        }
      }
      if (!target.isEmpty() && target.size() < units.all().size()) {
        draft
            .notes()
            .warn(
                constraint.origin(), constraint + " is applied to all cores, not just its target");
      }
    }
  }

  private void separate(List<OsProcess> some, List<OsProcess> others) {
    if (!Collections.disjoint(some, others)) {
      throw new Unmappable("one task is on both of its sides");
    }
    if (draft.groups().size() + (long) some.size() * others.size() > MAX_PAIRS) {
      throw new Unmappable("more than " + MAX_PAIRS + " pairs of tasks would be kept apart");
    }
    for (OsProcess one : some) {
      others.forEach(other -> addGroup(Group.Kind.DIFFERENT_CORES, List.of(one, other)));
    }
  }

  private void readClassification(XmiElement constraint) {
    XmiElement rule =
        constraint
            .child("coreClassification")
            .filter(it -> it.has("condition", "requires") || it.has("condition", "excludes"))
            .orElseThrow(() -> new Unmappable("it neither requires nor excludes a kind of core"));
    List<XmiElement> wanted = resolved(rule, "classifiers");
    boolean excludes = rule.has("condition", "excludes");
    // Without a grouping, the stricter reading counts.
    boolean needsAll =
        rule.has("grouping", "allOfThem") || !excludes && !rule.has("grouping", "atLeastOneOfThem");
    List<XmiElement> subjects = new ArrayList<>(resolved(constraint, "process"));
    subjects.addAll(resolved(constraint, "runnable"));
    forbid(
        running(Set.copyOf(subjects)),
        unit -> {
          List<XmiElement> own =
              unit.definition().map(type -> model.known(type, "classifiers")).orElse(List.of());
          return excludes
              == (needsAll ? own.containsAll(wanted) : !Collections.disjoint(own, wanted));
        });
  }

  private List<List<OsProcess>> groups(XmiElement constraint) {
    boolean ofRunnables = constraint.type().startsWith("Runnable");
    List<List<OsProcess>> groups = new ArrayList<>();
    for (XmiElement group : constraint.children("group", "groups", "processes", "runnables")) {
      Set<XmiElement> members = new HashSet<>(resolved(group, "processes"));
      members.addAll(resolved(group, "runnables"));
      for (XmiElement tag : resolved(group, "tag")) {
        (ofRunnables ? model.all("swModel", "runnables") : model.all("swModel", "tasks", "isrs"))
            .stream().filter(it -> model.refersTo(it, "tags", tag)).forEach(members::add);
      }
      if (!members.isEmpty()) {
        groups.add(running(members));
      }
    }
    if (groups.isEmpty()) {
      throw new Unmappable("it names no task");
    }
    return groups;
  }

  /** The processes among the elements, and those that call a runnable among them. */
  private List<OsProcess> running(Set<XmiElement> members) {
    boolean hasRunnables = members.stream().anyMatch(member -> member.is("Runnable"));
    return processes.stream()
        .filter(
            process ->
                members.contains(process.element())
                    || hasRunnables && process.runnables(model).anyMatch(members::contains))
        .toList();
  }

  /** None if the constraint names none. */
  private Set<ProcessingUnit> target(XmiElement constraint) {
    Set<ProcessingUnit> found = new LinkedHashSet<>();
    for (XmiElement target : constraint.children("target")) {
      List<XmiElement> cores = resolved(target, "cores");
      List<XmiElement> named = resolved(target, "schedulers");
      found.addAll(units.among(cores));
      named.forEach(scheduler -> found.addAll(schedulers.unitsOf(scheduler)));
      if (!target.is("TargetCore") && !target.is("TargetScheduler")
          || found.isEmpty() && !(cores.isEmpty() && named.isEmpty())) {
        throw new Unmappable("its target is no core that is known");
      }
    }
    return found;
  }

  private List<XmiElement> resolved(XmiElement from, String feature) {
    if (model.dangles(from, feature)) {
      throw new Unmappable("it names something that is in none of the files");
    }
    return model.known(from, feature);
  }

  private void forbid(List<OsProcess> members, Predicate<ProcessingUnit> which) {
    List<ProcessingUnit> barred = units.all().stream().filter(which).toList();
    members.forEach(it -> forbidden.computeIfAbsent(it, key -> new HashSet<>()).addAll(barred));
  }

  private void addGroup(Group.Kind kind, List<OsProcess> members) {
    if (members.size() > 1) {
      draft.add(new DraftGroup(kind, members.stream().map(OsProcess::task).toList()));
    }
  }
}
