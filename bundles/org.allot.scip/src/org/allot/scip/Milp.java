package org.allot.scip;

import static org.allot.scip.Api.check;

import com.sun.jna.Pointer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.allot.scip.MilpResult.Solution;

/**
 * A minimizing mixed-integer linear program in SCIP. It may be changed and solved any number of
 * times; limits and settings stay until they are set again. Variables are numbered from 0.
 */
public final class Milp implements AutoCloseable {
  private final BooleanSupplier stop;
  private long handle;
  private long[] variables = new long[64];
  private int variableCount;
  private double cutoff = Double.POSITIVE_INFINITY;

  /**
   * Creates an empty program.
   *
   * @param stop ends a solve when it turns true; it is asked from another thread
   * @throws SolverUnavailableException if the native library cannot be loaded
   */
  public Milp(Effort effort, BooleanSupplier stop) {
    Scip.load();
    this.stop = stop;
    long[] created = new long[1];
    check(Api.create(created));
    handle = created[0];
    Scip.OPEN_HANDLES.incrementAndGet();
    try {
      configure(effort);
    } catch (ScipException e) {
      close();
      throw e;
    }
  }

  private void configure(Effort effort) {
    Api.setMessagehdlrQuiet(handle, 1);
    check(Api.includeDefaultPlugins(handle));
    check(Api.setPresolving(handle, effort.presolving, 1));
    check(Api.setSeparating(handle, effort.separating, 1));
    check(Api.setHeuristics(handle, effort.heuristics, 1));
    set("display/verblevel", 0);
    set("misc/catchctrlc", false);
    // Variables and rows have no names, and each solve starts without the last one's solutions.
    set("misc/usevartable", false);
    set("misc/useconstable", false);
    set("misc/transsolsorig", false);
    // These would run long without looking at a request to stop.
    set("misc/usesymmetry", 0);
    set("constraints/components/maxprerounds", 0);
    set("constraints/components/propfreq", -1);
    set("separating/rapidlearning/freq", -1);
    check(Api.createProbBasic(handle, ""));
  }

  /** Removes all variables and rows, which is far quicker than creating another program. */
  public void clear() {
    variableCount = 0;
    check(Api.createProbBasic(open(), ""));
  }

  public int variableCount() {
    return variableCount;
  }

  /** Adds a variable that is 0 or 1 and returns its index. */
  public int addBinary(double cost) {
    return addVariable(0, 1, cost, Api.BINARY);
  }

  public int addInteger(double lower, double upper, double cost) {
    return addVariable(lower, upper, cost, Api.INTEGER);
  }

  public int addContinuous(double lower, double upper, double cost) {
    return addVariable(lower, upper, cost, Api.CONTINUOUS);
  }

  private int addVariable(double lower, double upper, double cost, int type) {
    checkBounds(lower, upper);
    long[] variable = new long[1];
    check(
        Api.createVarBasic(open(), variable, "", finite(lower), finite(upper), finite(cost), type));
    if (variableCount == variables.length) {
      variables = Arrays.copyOf(variables, 2 * variableCount);
    }
    variables[variableCount] = variable[0];
    try {
      check(Api.addVar(handle, variable[0]));
    } finally {
      // The problem holds its own reference until it is freed.
      check(Api.releaseVar(handle, variable));
    }
    return variableCount++;
  }

  /** Adds the row {@code lower <= terms <= upper}. */
  public void addRow(double lower, Terms terms, double upper) {
    long[] members = new long[terms.size];
    for (int i = 0; i < terms.size; i++) {
      members[i] = variable(terms.indices[i]);
    }
    long[] row = new long[1];
    check(
        Api.createConsBasicLinear(
            open(),
            row,
            "",
            terms.size,
            members,
            terms.coefficients,
            finite(lower),
            finite(upper)));
    try {
      check(Api.addCons(handle, row[0]));
    } finally {
      check(Api.releaseCons(handle, row));
    }
  }

  public void addAtMost(Terms terms, double upper) {
    addRow(Double.NEGATIVE_INFINITY, terms, upper);
  }

  public void addAtLeast(Terms terms, double lower) {
    addRow(lower, terms, Double.POSITIVE_INFINITY);
  }

  public void addEqual(Terms terms, double value) {
    addRow(value, terms, value);
  }

  public void setCost(int variable, double cost) {
    check(Api.chgVarObj(open(), variable(variable), finite(cost)));
  }

  /** Sets the bounds of a variable; a binary one's must lie within 0 and 1. */
  public void setBounds(int variable, double lower, double upper) {
    checkBounds(lower, upper);
    check(Api.chgVarLb(open(), variable(variable), finite(lower)));
    check(Api.chgVarUb(handle, variable(variable), finite(upper)));
  }

  /** SCIP branches first on the variables of the highest priority; the default is 0. */
  public void setBranchingPriority(int variable, int priority) {
    check(Api.chgVarBranchPriority(open(), variable(variable), priority));
  }

  /** Looks only for solutions whose objective is below {@code cutoff}. */
  public void setCutoff(double cutoff) {
    this.cutoff = cutoff;
  }

  /** Limits the nodes of each solve; -1 lifts the limit. */
  public void setNodeLimit(long nodes) {
    check(Api.setLongintParam(open(), "limits/totalnodes", nodes));
  }

  /** Ends a solve this many nodes after its last better solution; -1 lifts the limit. */
  public void setStallLimit(long nodes) {
    check(Api.setLongintParam(open(), "limits/stallnodes", nodes));
  }

  /** Ends a solve at this many solutions below the cutoff; -1 lifts the limit. */
  public void setSolutionLimit(int solutions) {
    set("limits/solutions", solutions);
  }

  /** Limits the wall time of each solve. */
  public void setTimeLimit(double seconds) {
    set("limits/time", Math.max(0, finite(seconds)));
  }

  public void setSeed(long seed) {
    // SCIP adds the shift to seeds of its own, so it keeps clear of the largest int.
    set("randomization/randomseedshift", Math.floorMod(seed, 1 << 30));
  }

  /** Sets a parameter by its name in SCIP. */
  public void set(String parameter, boolean value) {
    check(Api.setBoolParam(open(), parameter, value ? 1 : 0));
  }

  public void set(String parameter, int value) {
    check(Api.setIntParam(open(), parameter, value));
  }

  public void set(String parameter, double value) {
    check(Api.setRealParam(open(), parameter, value));
  }

  /** Offers the next solve a value for every variable. It is ignored if it is no solution. */
  public void addStart(double[] values) {
    if (values.length != variableCount) {
      throw new IllegalArgumentException(
          values.length + " values for " + variableCount + " variables");
    }
    long[] solution = new long[1];
    check(Api.createOrigSol(open(), solution, 0));
    check(Api.setSolVals(handle, solution[0], variableCount, variables, values));
    check(Api.addSolFree(handle, solution, new int[1]));
  }

  public MilpResult solve() {
    long scip = open();
    if (stop.getAsBoolean()) {
      return withoutAnswer(SolveStatus.STOPPED);
    }
    check(Api.setObjlimit(scip, finite(cutoff)));
    try {
      // This creates the LP, which must exist before another thread may interrupt it.
      check(Api.transformProb(scip));
      int code;
      try (var watch = new Watch(stop, () -> check(Api.interruptLP(scip, 1)))) {
        code = Api.solve(scip);
      }
      if (code == Api.LP_ERROR) {
        return withoutAnswer(SolveStatus.FAILED);
      }
      check(code);
      return result();
    } finally {
      check(Api.freeTransform(scip));
    }
  }

  private static MilpResult withoutAnswer(SolveStatus status) {
    return new MilpResult(status, Double.NEGATIVE_INFINITY, List.of(), 0);
  }

  private MilpResult result() {
    SolveStatus status =
        switch (Api.getStatus(handle)) {
          case Api.STATUS_OPTIMAL -> SolveStatus.OPTIMAL;
          case Api.STATUS_INFEASIBLE -> SolveStatus.INFEASIBLE;
          case Api.STATUS_UNBOUNDED, Api.STATUS_INFEASIBLE_OR_UNBOUNDED -> SolveStatus.UNBOUNDED;
          default -> SolveStatus.STOPPED;
        };
    double bound = status == SolveStatus.INFEASIBLE ? cutoff : Api.getDualbound(handle);
    if (status == SolveStatus.UNBOUNDED || bound <= -Api.INFINITY) {
      bound = Double.NEGATIVE_INFINITY;
    }
    return new MilpResult(status, Math.min(bound, cutoff), solutions(), Api.getNTotalNodes(handle));
  }

  private List<Solution> solutions() {
    int count = Api.getNSols(handle);
    if (count == 0) {
      return List.of();
    }
    List<Solution> solutions = new ArrayList<>();
    for (long solution : new Pointer(Api.getSols(handle)).getLongArray(0, count)) {
      double objective = Api.getSolOrigObj(handle, solution);
      if (objective < cutoff) {
        double[] values = new double[variableCount];
        check(Api.getSolVals(handle, solution, variableCount, variables, values));
        solutions.add(new Solution(objective, values));
      }
    }
    return List.copyOf(solutions);
  }

  /** The bytes that SCIP holds for this program, by its own account. */
  long memoryUsed() {
    return Api.getMemUsed(open());
  }

  @Override
  public void close() {
    if (handle != 0) {
      long[] freed = {handle};
      handle = 0;
      check(Api.free(freed));
      Scip.OPEN_HANDLES.decrementAndGet();
    }
  }

  long open() {
    if (handle == 0) {
      throw new IllegalStateException("The MILP is closed.");
    }
    return handle;
  }

  private long variable(int index) {
    return variables[Objects.checkIndex(index, variableCount)];
  }

  private static void checkBounds(double lower, double upper) {
    if (lower > upper) {
      throw new IllegalArgumentException("lower bound " + lower + " above upper bound " + upper);
    }
  }

  private static double finite(double value) {
    return Api.clamp(value, Api.INFINITY);
  }
}
