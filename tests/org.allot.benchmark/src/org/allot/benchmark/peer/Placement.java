package org.allot.benchmark.peer;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.EcuType;
import org.allot.timing.problem.Group;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Subsystem;
import org.allot.timing.problem.Task;

/** Which ECUs are installed and where each task runs, with every rule that needs no timing. */
final class Placement {
  /** One type in one socket, and the tasks that may run on it. */
  record Variant(int type, BoolVar installed, Map<Integer, BoolVar> guests) {}

  /** Room for one ECU. */
  record Socket(int subsystem, int existingEcu, List<Variant> variants) {}

  private final CpModel model;
  private final Problem problem;
  private final List<Socket> sockets = new ArrayList<>();
  private final BoolVar[][] inSubsystem;
  private final Map<List<Integer>, BoolVar> separated = new HashMap<>();

  Placement(CpModel model, Problem problem) {
    this.model = model;
    this.problem = problem;
    inSubsystem = new BoolVar[problem.tasks().size()][problem.subsystems().size()];
    for (int s = 0; s < problem.subsystems().size(); s++) {
      addSubsystem(s);
    }
    for (BoolVar[] homes : inSubsystem) {
      model.addExactlyOne(homes);
    }
    for (int s = 0; s < problem.subsystems().size(); s++) {
      addGroups(s);
    }
    model.minimize(cost(sockets));
  }

  List<Socket> sockets() {
    return sockets;
  }

  /** Whether the task runs on a variant that the filter accepts, in one of some sockets. */
  BoolVar runsOn(int task, List<Socket> among, Predicate<Variant> filter) {
    return Rows.oneOf(
        model,
        among.stream()
            .flatMap(socket -> socket.variants().stream())
            .filter(variant -> filter.test(variant) && variant.guests().containsKey(task))
            .map(variant -> variant.guests().get(task))
            .toList());
  }

  /** Whether two tasks are in different subsystems. */
  BoolVar separated(int first, int second) {
    return separated.computeIfAbsent(
        List.of(Math.min(first, second), Math.max(first, second)),
        pair -> {
          BoolVar differ = model.newBoolVar("");
          for (int s = 0; s < problem.subsystems().size(); s++) {
            Literal elsewhere = inSubsystem[first][s].not();
            model.addBoolOr(List.of(elsewhere, inSubsystem[second][s], differ));
            model.addBoolOr(List.of(elsewhere, inSubsystem[second][s].not(), differ.not()));
          }
          return differ;
        });
  }

  private void addSubsystem(int index) {
    Subsystem subsystem = problem.subsystems().get(index);
    List<Integer> allTypes = IntStream.range(0, problem.ecuTypes().size()).boxed().toList();
    List<Socket> here = new ArrayList<>();
    int existing = subsystem.existingEcus().size();
    for (int e = 0; e < subsystem.maxEcus(); e++) {
      here.add(
          e < existing
              ? socket(index, e, subsystem.existingEcus().get(e).types())
              : socket(index, Ecu.NEW, allTypes));
      if (e > existing) {
        // New ECUs are interchangeable: the dearest comes first.
        model.addGreaterOrEqual(cost(here.subList(e - 1, e)), cost(here.subList(e, e + 1)));
      }
    }
    for (Subsystem.TypeCount count : subsystem.counts()) {
      List<BoolVar> ofType =
          here.stream()
              .flatMap(socket -> socket.variants().stream())
              .filter(variant -> variant.type() == count.type())
              .map(Variant::installed)
              .toList();
      model.addLinearConstraint(Rows.sum(ofType), count.least(), count.most());
    }
    for (int t = 0; t < inSubsystem.length; t++) {
      inSubsystem[t][index] = runsOn(t, here, variant -> true);
    }
    sockets.addAll(here);
  }

  private Socket socket(int subsystem, int existingEcu, List<Integer> types) {
    List<Variant> variants =
        types.stream().map(type -> variant(subsystem, existingEcu, type)).toList();
    model.addLinearConstraint(
        Rows.sum(variants.stream().map(Variant::installed).toList()),
        existingEcu == Ecu.NEW ? 0 : 1,
        1);
    return new Socket(subsystem, existingEcu, variants);
  }

  private Variant variant(int subsystem, int existingEcu, int type) {
    BoolVar installed = model.newBoolVar("");
    Map<Integer, BoolVar> guests = new LinkedHashMap<>();
    LinearExprBuilder load = LinearExpr.newBuilder();
    LinearExprBuilder memory = LinearExpr.newBuilder();
    for (int t = 0; t < problem.tasks().size(); t++) {
      Task task = problem.tasks().get(t);
      if (task.runsOn(type) && task.isAllowedOn(subsystem, existingEcu)) {
        BoolVar runs = model.newBoolVar("");
        guests.put(t, runs);
        model.addBoolOr(List.of(runs.not(), installed));
        load.addTerm(runs, Rows.load(task.wcet(type), task.period()));
        memory.addTerm(runs, task.memory(type));
      }
    }
    model.addLessOrEqual(load, LinearExpr.term(installed, Rows.FULL_LOAD));
    EcuType hardware = problem.ecuTypes().get(type);
    if (hardware.hasMemoryLimit()) {
      model.addLessOrEqual(memory, LinearExpr.term(installed, hardware.memory()));
    }
    return new Variant(type, installed, guests);
  }

  private void addGroups(int subsystem) {
    for (List<Integer> group : problem.groupsOf(Group.Kind.TOGETHER)) {
      for (int task : group.subList(1, group.size())) {
        model.addEquality(inSubsystem[task][subsystem], inSubsystem[group.get(0)][subsystem]);
      }
    }
    for (List<Integer> group : problem.groupsOf(Group.Kind.APART)) {
      model.addLessOrEqual(
          Rows.sum(group.stream().map(task -> inSubsystem[task][subsystem]).toList()), 1);
    }
  }

  private LinearExprBuilder cost(List<Socket> of) {
    LinearExprBuilder cost = LinearExpr.newBuilder();
    for (Socket socket : of) {
      for (Variant variant : socket.variants()) {
        cost.addTerm(variant.installed(), problem.ecuTypes().get(variant.type()).cost());
      }
    }
    return cost;
  }
}
