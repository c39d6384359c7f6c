package org.allot.benchmark.peer;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.allot.benchmark.peer.Placement.Socket;
import org.allot.benchmark.peer.Placement.Variant;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Task;

/**
 * The deadlines of tasks. Deadline-monotonic order meets them if any order does, so its workload
 * test is always there. Only chains need response times and priorities as variables.
 */
final class TaskTiming {
  /** A task's variables in a problem with chains. */
  private record Timed(
      IntVar response, List<BoolVar> inSocket, List<BoolVar> onType, LinearExprBuilder demand) {}

  private final CpModel model;
  private final Problem problem;
  private final Placement placement;
  private final List<Integer> byDeadline;
  private final List<Timed> timed = new ArrayList<>();

  TaskTiming(CpModel model, Problem problem, Placement placement) {
    this.model = model;
    this.problem = problem;
    this.placement = placement;
    byDeadline =
        IntStream.range(0, problem.tasks().size())
            .boxed()
            .sorted(Comparator.comparingLong(t -> task(t).deadline()))
            .toList();
    problem.tasks().stream().mapToLong(Task::deadline).distinct().forEach(this::addWorkloadTest);
    if (!problem.chains().isEmpty()) {
      addResponseTimes();
    }
  }

  /** Only in a problem with chains. */
  IntVar response(int task) {
    return timed.get(task).response();
  }

  List<Ecu> ecus(CpSolver solution) {
    Comparator<Integer> priority =
        Comparator.comparingLong(
            t -> timed.isEmpty() ? task(t).deadline() : solution.value(response(t)));
    List<Ecu> ecus = new ArrayList<>();
    for (Socket socket : placement.sockets()) {
      for (Variant variant : socket.variants()) {
        if (solution.booleanValue(variant.installed())) {
          List<Integer> tasks =
              variant.guests().keySet().stream()
                  .filter(t -> solution.booleanValue(variant.guests().get(t)))
                  .sorted(priority)
                  .toList();
          ecus.add(Ecu.unnamed(socket.subsystem(), socket.existingEcu(), variant.type(), tasks));
        }
      }
    }
    return ecus;
  }

  /** At one of Bini and Buttazzo's testing points, the work of all urgent tasks is done. */
  private void addWorkloadTest(long deadline) {
    List<Integer> urgent = byDeadline.stream().filter(t -> task(t).deadline() <= deadline).toList();
    Set<Long> points = new TreeSet<>(Set.of(deadline));
    for (int i = urgent.size() - 1; i >= 0; i--) {
      long period = task(urgent.get(i)).period();
      points.addAll(points.stream().filter(p -> p >= period).map(p -> p - p % period).toList());
    }
    for (Socket socket : placement.sockets()) {
      List<Literal> done = new ArrayList<>();
      for (long point : points) {
        LinearExprBuilder work = LinearExpr.newBuilder();
        for (Variant variant : socket.variants()) {
          for (int t : urgent) {
            if (variant.guests().containsKey(t)) {
              long releases = Rows.ceilDiv(point, task(t).period());
              work.addTerm(variant.guests().get(t), releases * task(t).wcet(variant.type()));
            }
          }
        }
        BoolVar doneHere = model.newBoolVar("");
        model.addLessOrEqual(work, point).onlyEnforceIf(doneHere);
        done.add(doneHere);
      }
      model.addBoolOr(done);
    }
  }

  private void addResponseTimes() {
    for (int t = 0; t < problem.tasks().size(); t++) {
      timed.add(variables(t));
    }
    Set<Integer> chained =
        problem.chains().stream()
            .flatMap(chain -> chain.tasks().stream())
            .collect(Collectors.toSet());
    for (int i = 0; i < byDeadline.size(); i++) {
      int first = byDeadline.get(i);
      for (int second : byDeadline.subList(i + 1, byDeadline.size())) {
        List<Literal> orders = new ArrayList<>(List.of(preempts(first, second)));
        if (chained.contains(first) || chained.contains(second)) {
          orders.add(preempts(second, first));
        }
        for (int e = 0; e < placement.sockets().size(); e++) {
          List<Literal> clause = new ArrayList<>(orders);
          clause.add(timed.get(first).inSocket().get(e).not());
          clause.add(timed.get(second).inSocket().get(e).not());
          model.addBoolOr(clause);
        }
      }
    }
    timed.forEach(task -> model.addLessOrEqual(task.demand(), task.response()));
  }

  private Timed variables(int t) {
    List<Socket> sockets = placement.sockets();
    List<BoolVar> onType = new ArrayList<>();
    LinearExprBuilder demand = LinearExpr.newBuilder();
    for (int k = 0; k < problem.ecuTypes().size(); k++) {
      int type = k;
      onType.add(placement.runsOn(t, sockets, variant -> variant.type() == type));
      demand.addTerm(onType.get(type), task(t).wcet(type));
    }
    return new Timed(
        model.newIntVar(1, task(t).deadline(), ""),
        sockets.stream().map(socket -> placement.runsOn(t, List.of(socket), any -> true)).toList(),
        onType,
        demand);
  }

  /** Returns the literal under which one task delays another. */
  private Literal preempts(int high, int low) {
    BoolVar above = model.newBoolVar("");
    long deadline = task(low).deadline();
    model.addLessThan(response(high), response(low)).onlyEnforceIf(above);
    IntVar releases = Rows.releases(model, response(low), deadline, task(high).period(), above);
    IntVar delay = model.newIntVar(0, deadline, "");
    for (int type = 0; type < problem.ecuTypes().size(); type++) {
      if (task(high).runsOn(type)) {
        model
            .addGreaterOrEqual(delay, LinearExpr.term(releases, task(high).wcet(type)))
            .onlyEnforceIf(new Literal[] {above, timed.get(high).onType().get(type)});
      }
    }
    timed.get(low).demand().add(delay);
    return above;
  }

  private Task task(int index) {
    return problem.tasks().get(index);
  }
}
