package org.allot.scip;

import org.eclipse.jdt.annotation.Nullable;

/**
 * The C functions and constants of SCIP 10 that Allot uses, for JNA's direct mapping. A method's C
 * name is its own with {@code SCIP} in front. Every supported platform has 64-bit pointers, so a
 * pointer is a {@code long} and a pointer to pointers a {@code long[]}. {@code SCIP_Bool} and enums
 * are {@code int}.
 */
final class Api {
  // type_retcode.h
  static final int OKAY = 1;
  static final int NO_MEMORY = -1;
  static final int LP_ERROR = -6;
  static final int PARAMETER_UNKNOWN = -12;

  // type_stat.h
  static final int STATUS_OPTIMAL = 1;
  static final int STATUS_INFEASIBLE = 2;
  static final int STATUS_UNBOUNDED = 3;
  static final int STATUS_INFEASIBLE_OR_UNBOUNDED = 4;

  // type_var.h
  static final int BINARY = 0;
  static final int INTEGER = 1;
  static final int CONTINUOUS = 3;

  // type_paramset.h
  static final int SETTING_DEFAULT = 0;
  static final int SETTING_FAST = 2;
  static final int SETTING_OFF = 3;

  // type_lpi.h
  static final int MINIMIZE = 1;
  static final int LP_PRESOLVING = 3;
  static final int LP_FEASIBILITY_TOLERANCE = 6;
  static final int LP_OPTIMALITY_TOLERANCE = 7;
  static final int LP_ITERATION_LIMIT = 10;
  static final int LP_TIME_LIMIT = 11;
  static final int LP_TIMING = 16;
  static final int WALL_CLOCK = 2;

  static final double INFINITY = 1e20;
  static final double LP_INFINITY = 1e100;

  private Api() {}

  static void check(int code) {
    if (code != OKAY) {
      throw new ScipException(code);
    }
  }

  /** Maps Java's infinities to the solver's. */
  static double clamp(double value, double infinity) {
    if (Double.isNaN(value)) {
      throw new IllegalArgumentException("not a number");
    }
    return Math.max(-infinity, Math.min(infinity, value));
  }

  static native int majorVersion();

  static native void messageSetErrorPrinting(long printer, long data);

  // lpi.h

  static native int lpiCreate(long[] lpi, long messageHandler, String name, int sense);

  static native int lpiFree(long[] lpi);

  static native double lpiInfinity(long lpi);

  static native int lpiAddCols(
      long lpi,
      int count,
      double[] costs,
      double[] lower,
      double[] upper,
      long names,
      int entries,
      int[] starts,
      int[] rows,
      double[] values);

  static native int lpiAddRows(
      long lpi,
      int count,
      double[] lower,
      double[] upper,
      long names,
      int entries,
      int[] starts,
      int[] columns,
      double[] values);

  static native int lpiDelColset(long lpi, int[] marks);

  static native int lpiDelRowset(long lpi, int[] marks);

  static native int lpiChgBounds(
      long lpi, int count, int[] columns, double[] lower, double[] upper);

  static native int lpiChgSides(long lpi, int count, int[] rows, double[] lower, double[] upper);

  static native int lpiChgObj(long lpi, int count, int[] columns, double[] costs);

  static native int lpiSetIntpar(long lpi, int parameter, int value);

  static native int lpiSetRealpar(long lpi, int parameter, double value);

  static native int lpiSolvePrimal(long lpi);

  static native int lpiSolveDual(long lpi);

  static native int lpiInterrupt(long lpi, int interrupt);

  static native int lpiClearState(long lpi);

  static native int lpiIsOptimal(long lpi);

  static native int lpiIsPrimalInfeasible(long lpi);

  static native int lpiIsPrimalUnbounded(long lpi);

  static native int lpiIsIterlimExc(long lpi);

  static native int lpiIsTimelimExc(long lpi);

  static native int lpiHasDualRay(long lpi);

  static native int lpiGetSol(
      long lpi,
      double @Nullable [] objective,
      double @Nullable [] values,
      double @Nullable [] duals,
      double @Nullable [] activities,
      double @Nullable [] reducedCosts);

  static native int lpiGetDualfarkas(long lpi, double[] ray);

  static native int lpiGetIterations(long lpi, int[] iterations);

  // scip_*.h, scipdefplugins.h and cons_linear.h

  static native int create(long[] scip);

  static native int free(long[] scip);

  static native double infinity(long scip);

  static native int includeDefaultPlugins(long scip);

  static native void setMessagehdlrQuiet(long scip, int quiet);

  static native long getMemUsed(long scip);

  static native int setBoolParam(long scip, String name, int value);

  static native int setIntParam(long scip, String name, int value);

  static native int setLongintParam(long scip, String name, long value);

  static native int setRealParam(long scip, String name, double value);

  static native int setPresolving(long scip, int setting, int quiet);

  static native int setSeparating(long scip, int setting, int quiet);

  static native int setHeuristics(long scip, int setting, int quiet);

  static native int createProbBasic(long scip, String name);

  static native int createVarBasic(
      long scip, long[] variable, String name, double lower, double upper, double cost, int type);

  static native int addVar(long scip, long variable);

  static native int releaseVar(long scip, long[] variable);

  static native int chgVarObj(long scip, long variable, double cost);

  static native int chgVarLb(long scip, long variable, double lower);

  static native int chgVarUb(long scip, long variable, double upper);

  static native int chgVarBranchPriority(long scip, long variable, int priority);

  static native int createConsBasicLinear(
      long scip,
      long[] row,
      String name,
      int count,
      long[] variables,
      double[] coefficients,
      double lower,
      double upper);

  static native int addCons(long scip, long row);

  static native int releaseCons(long scip, long[] row);

  static native int setObjlimit(long scip, double limit);

  static native int createOrigSol(long scip, long[] solution, long heuristic);

  static native int setSolVals(
      long scip, long solution, int count, long[] variables, double[] values);

  static native int addSolFree(long scip, long[] solution, int[] stored);

  static native int transformProb(long scip);

  static native int solve(long scip);

  static native int interruptLP(long scip, int interrupt);

  static native int freeTransform(long scip);

  static native int getStatus(long scip);

  static native double getDualbound(long scip);

  static native long getNTotalNodes(long scip);

  static native int getNSols(long scip);

  static native long getSols(long scip);

  static native double getSolOrigObj(long scip, long solution);

  static native int getSolVals(
      long scip, long solution, int count, long[] variables, double[] values);
}
