package org.allot.benchmark.peer;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.allot.optimizer.Method;
import org.allot.optimizer.Result;
import org.allot.optimizer.Status;
import org.allot.optimizer.Unsupported;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Chain;
import org.allot.timing.problem.Limits;
import org.allot.timing.problem.Problem;

/** Solves a problem with CP-SAT. In its favour, building the model is not timed. */
public final class CpSatPeer {
  /** Fewer workers would leave out parts of CP-SAT's portfolio, however many cores there are. */
  private static final int LEAST_WORKERS = 8;

  private final CpModel model = new CpModel();
  private final Problem problem;
  private final Placement placement;
  private final TaskTiming tasks;
  private final BusTiming bus;

  private CpSatPeer(Problem problem) {
    this.problem = problem;
    placement = new Placement(model, problem);
    tasks = new TaskTiming(model, problem, placement);
    bus = new BusTiming(model, problem, placement);
    problem.chains().forEach(this::addChain);
  }

  /** It knows the entries of the thesis: one core, one bus, plain tasks and no headroom. */
  public static boolean expresses(Problem problem) {
    return Unsupported.first(problem, Method.COLGEN_L).isEmpty()
        && problem.reserve() == 0
        && problem.ecuTypes().stream().allMatch(type -> type.maxLoad() == Limits.FULL_LOAD);
  }

  /** Tells {@code onAllocation} when each allocation is found. */
  public static Result solve(Problem problem, Duration timeLimit, Consumer<Duration> onAllocation) {
    Loader.loadNativeLibraries();
    CpSatPeer peer = new CpSatPeer(problem);
    CpSolver solver = new CpSolver();
    solver
        .getParameters()
        .setMaxTimeInSeconds(timeLimit.toNanos() / 1e9)
        .setNumWorkers(Math.max(LEAST_WORKERS, Runtime.getRuntime().availableProcessors()));
    CpSolverStatus status =
        solver.solve(
            peer.model,
            new CpSolverSolutionCallback() {
              @Override
              public void onSolutionCallback() {
                onAllocation.accept(duration(wallTime()));
              }
            });
    return peer.result(solver, status);
  }

  private void addChain(Chain chain) {
    LinearExprBuilder latency = LinearExpr.newBuilder().add(tasks.response(chain.tasks().get(0)));
    for (int hop = 0; hop < chain.messages().size(); hop++) {
      int message = chain.messages().get(hop);
      int receiver = chain.tasks().get(hop + 1);
      long period = problem.messagePeriod(message);
      BoolVar crosses = placement.separated(chain.tasks().get(hop), receiver);
      IntVar delay = model.newIntVar(0, chain.deadline(), "");
      model
          .addGreaterOrEqual(delay, LinearExpr.affine(bus.response(message), 1, period))
          .onlyEnforceIf(crosses);
      // Implied, but the linear relaxation sees it.
      model.addGreaterOrEqual(delay, LinearExpr.term(crosses, period));
      latency.add(delay).add(problem.tasks().get(receiver).period()).add(tasks.response(receiver));
    }
    model.addLessOrEqual(latency, chain.deadline());
  }

  private Result result(CpSolver solver, CpSolverStatus status) {
    Duration elapsed = duration(solver.wallTime());
    long bound = Math.max(0, (long) Math.ceil(solver.bestObjectiveBound() - 1e-6));
    return switch (status) {
      case OPTIMAL -> new Result(Status.OPTIMAL, Optional.of(verified(solver)), bound, elapsed);
      case FEASIBLE -> new Result(Status.FEASIBLE, Optional.of(verified(solver)), bound, elapsed);
      case INFEASIBLE -> new Result(Status.INFEASIBLE, Optional.empty(), 0, elapsed);
      case UNKNOWN -> new Result(Status.UNKNOWN, Optional.empty(), bound, elapsed);
      default -> throw new IllegalStateException("CP-SAT refuses the model: " + model.validate());
    };
  }

  private Analysis verified(CpSolver solution) {
    Allocation allocation = new Allocation(tasks.ecus(solution), bus.sends(solution));
    Analysis analysis = Analysis.of(problem, allocation.named(problem));
    if (!analysis.isValid()) {
      throw new IllegalStateException("CP-SAT's allocation is wrong: " + analysis.violations());
    }
    return analysis;
  }

  private static Duration duration(double seconds) {
    return Duration.ofNanos(Math.round(seconds * 1e9));
  }
}
