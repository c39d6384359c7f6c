package org.allot.scip;

import static org.allot.scip.Api.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;

/**
 * A minimizing LP in SoPlex. Each solve starts from the basis of the one before. Rows and columns
 * are numbered from 0 in the order of their addition.
 */
public final class LinearProgram implements AutoCloseable {
  /** {@code lower <= entries <= upper}, with entries indexed by column. */
  public record Row(double lower, Terms entries, double upper) {}

  /** A variable with its entries, indexed by row. */
  public record Column(double cost, double lower, double upper, Terms entries) {}

  private final BooleanSupplier stop;
  private long handle;
  private int rows;
  private int columns;
  private SolveStatus status = SolveStatus.STOPPED;

  /**
   * Creates an empty program.
   *
   * @param stop ends a solve when it turns true; it is asked from another thread
   * @throws SolverUnavailableException if the native library cannot be loaded
   */
  public LinearProgram(BooleanSupplier stop) {
    Scip.load();
    this.stop = stop;
    long[] created = new long[1];
    check(Api.lpiCreate(created, 0, "", Api.MINIMIZE));
    handle = created[0];
    Scip.OPEN_HANDLES.incrementAndGet();
    // Presolving can find a program infeasible without leaving a Farkas ray.
    check(Api.lpiSetIntpar(handle, Api.LP_PRESOLVING, 0));
    check(Api.lpiSetIntpar(handle, Api.LP_TIMING, Api.WALL_CLOCK));
  }

  public int rowCount() {
    return rows;
  }

  public int columnCount() {
    return columns;
  }

  /** Adds a row and returns its index. */
  public int addRow(double lower, Terms entries, double upper) {
    return addRows(List.of(new Row(lower, entries, upper)));
  }

  /** Adds rows and returns the index of the first. */
  public int addRows(List<Row> added) {
    int count = added.size();
    double[] lower = new double[count];
    double[] upper = new double[count];
    List<Terms> vectors = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      Row row = added.get(i);
      lower[i] = finite(row.lower());
      upper[i] = finite(row.upper());
      vectors.add(row.entries());
    }
    var matrix = new PackedMatrix(vectors, columns);
    check(
        Api.lpiAddRows(
            changing(),
            count,
            lower,
            upper,
            0,
            matrix.entries,
            matrix.starts,
            matrix.indices,
            matrix.values));
    rows += count;
    return rows - count;
  }

  /** Adds a column and returns its index. */
  public int addColumn(double cost, double lower, double upper, Terms entries) {
    return addColumns(List.of(new Column(cost, lower, upper, entries)));
  }

  /** Adds columns and returns the index of the first. */
  public int addColumns(List<Column> added) {
    int count = added.size();
    double[] costs = new double[count];
    double[] lower = new double[count];
    double[] upper = new double[count];
    List<Terms> vectors = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      Column column = added.get(i);
      costs[i] = finite(column.cost());
      lower[i] = finite(column.lower());
      upper[i] = finite(column.upper());
      vectors.add(column.entries());
    }
    var matrix = new PackedMatrix(vectors, rows);
    check(
        Api.lpiAddCols(
            changing(),
            count,
            costs,
            lower,
            upper,
            0,
            matrix.entries,
            matrix.starts,
            matrix.indices,
            matrix.values));
    columns += count;
    return columns - count;
  }

  /** Deletes the marked columns and returns every old column's new index, -1 if it is gone. */
  public int[] deleteColumns(boolean[] marked) {
    int[] positions = marks(marked, columns);
    check(Api.lpiDelColset(changing(), positions));
    columns = survivors(positions);
    return positions;
  }

  /** Deletes the marked rows and returns every old row's new index, -1 if it is gone. */
  public int[] deleteRows(boolean[] marked) {
    int[] positions = marks(marked, rows);
    check(Api.lpiDelRowset(changing(), positions));
    rows = survivors(positions);
    return positions;
  }

  public void setBounds(int column, double lower, double upper) {
    setBounds(new int[] {column}, new double[] {lower}, new double[] {upper});
  }

  public void setBounds(int[] changed, double[] lower, double[] upper) {
    int count = checkIndices(changed, columns);
    check(Api.lpiChgBounds(changing(), count, changed, finite(lower, count), finite(upper, count)));
  }

  public void setSides(int row, double lower, double upper) {
    setSides(new int[] {row}, new double[] {lower}, new double[] {upper});
  }

  public void setSides(int[] changed, double[] lower, double[] upper) {
    int count = checkIndices(changed, rows);
    check(Api.lpiChgSides(changing(), count, changed, finite(lower, count), finite(upper, count)));
  }

  public void setCost(int column, double cost) {
    setCosts(new int[] {column}, new double[] {cost});
  }

  public void setCosts(int[] changed, double[] costs) {
    int count = checkIndices(changed, columns);
    check(Api.lpiChgObj(changing(), count, changed, finite(costs, count)));
  }

  /** Sets the primal and dual feasibility tolerance; the default is 1e-6. */
  public void setTolerance(double tolerance) {
    check(Api.lpiSetRealpar(open(), Api.LP_FEASIBILITY_TOLERANCE, tolerance));
    check(Api.lpiSetRealpar(open(), Api.LP_OPTIMALITY_TOLERANCE, tolerance));
  }

  /** Limits the iterations of each later solve; {@code Integer.MAX_VALUE} lifts the limit. */
  public void setIterationLimit(int iterations) {
    check(Api.lpiSetIntpar(open(), Api.LP_ITERATION_LIMIT, Math.max(0, iterations)));
  }

  /** Limits the wall time of each later solve. */
  public void setTimeLimit(double seconds) {
    check(Api.lpiSetRealpar(open(), Api.LP_TIME_LIMIT, Math.max(1e-9, finite(seconds))));
  }

  /** Solves by the primal simplex, which suits new columns and changed costs. */
  public SolveStatus solvePrimal() {
    return solve(true);
  }

  /** Solves by the dual simplex, which suits new rows and changed bounds or sides. */
  public SolveStatus solveDual() {
    return solve(false);
  }

  private SolveStatus solve(boolean primal) {
    status = run(primal);
    if (status == SolveStatus.FAILED) {
      // Most numerical trouble comes from the old basis.
      check(Api.lpiClearState(handle));
      status = run(!primal);
    }
    return status;
  }

  private SolveStatus run(boolean primal) {
    long lpi = changing();
    check(Api.lpiInterrupt(lpi, 0));
    int code;
    try (var watch = new Watch(stop, () -> check(Api.lpiInterrupt(lpi, 1)))) {
      code = primal ? Api.lpiSolvePrimal(lpi) : Api.lpiSolveDual(lpi);
    }
    if (code == Api.LP_ERROR) {
      return SolveStatus.FAILED;
    }
    check(code);
    if (Api.lpiIsOptimal(lpi) != 0) {
      return SolveStatus.OPTIMAL;
    }
    if (Api.lpiIsPrimalInfeasible(lpi) != 0 && Api.lpiHasDualRay(lpi) != 0) {
      return SolveStatus.INFEASIBLE;
    }
    if (Api.lpiIsPrimalUnbounded(lpi) != 0) {
      return SolveStatus.UNBOUNDED;
    }
    boolean limited = Api.lpiIsIterlimExc(lpi) != 0 || Api.lpiIsTimelimExc(lpi) != 0;
    return limited ? SolveStatus.STOPPED : SolveStatus.FAILED;
  }

  /** The optimal value. Like the other results it can be read until the program changes. */
  public double objective() {
    double[] objective = new double[1];
    check(Api.lpiGetSol(solved(SolveStatus.OPTIMAL), objective, null, null, null, null));
    return objective[0];
  }

  /** The optimal value of every column. */
  public double[] values() {
    double[] values = new double[columns];
    check(Api.lpiGetSol(solved(SolveStatus.OPTIMAL), null, values, null, null, null));
    return values;
  }

  /** The dual value of every row: positive where its lower side binds, negative for the upper. */
  public double[] duals() {
    double[] duals = new double[rows];
    check(Api.lpiGetSol(solved(SolveStatus.OPTIMAL), null, null, duals, null, null));
    return duals;
  }

  /** Every column's cost less the scalar product of its entries with the duals. */
  public double[] reducedCosts() {
    double[] reducedCosts = new double[columns];
    check(Api.lpiGetSol(solved(SolveStatus.OPTIMAL), null, null, null, null, reducedCosts));
    return reducedCosts;
  }

  /**
   * The row multipliers that prove infeasibility, signed like {@link #duals}. Only a new column
   * whose entries have a positive scalar product with them can make the program feasible.
   */
  public double[] farkasRay() {
    double[] ray = new double[rows];
    check(Api.lpiGetDualfarkas(solved(SolveStatus.INFEASIBLE), ray));
    return ray;
  }

  /** The simplex iterations of the last solve. */
  public int iterations() {
    int[] iterations = new int[1];
    check(Api.lpiGetIterations(open(), iterations));
    return iterations[0];
  }

  @Override
  public void close() {
    if (handle != 0) {
      long[] freed = {handle};
      handle = 0;
      check(Api.lpiFree(freed));
      Scip.OPEN_HANDLES.decrementAndGet();
    }
  }

  long open() {
    if (handle == 0) {
      throw new IllegalStateException("The linear program is closed.");
    }
    return handle;
  }

  private long changing() {
    status = SolveStatus.STOPPED;
    return open();
  }

  private long solved(SolveStatus expected) {
    if (status != expected) {
      throw new IllegalStateException("The linear program is not known to be " + expected + ".");
    }
    return open();
  }

  private static int checkIndices(int[] indices, int length) {
    for (int index : indices) {
      Objects.checkIndex(index, length);
    }
    return indices.length;
  }

  private static int[] marks(boolean[] marked, int length) {
    int[] marks = new int[length];
    for (int i = 0; i < length; i++) {
      marks[i] = marked[i] ? 1 : 0;
    }
    return marks;
  }

  private static int survivors(int[] positions) {
    int count = 0;
    for (int position : positions) {
      count += position >= 0 ? 1 : 0;
    }
    return count;
  }

  private static double[] finite(double[] values, int count) {
    double[] result = new double[count];
    for (int i = 0; i < count; i++) {
      result[i] = finite(values[i]);
    }
    return result;
  }

  private static double finite(double value) {
    return Api.clamp(value, Api.LP_INFINITY);
  }
}
