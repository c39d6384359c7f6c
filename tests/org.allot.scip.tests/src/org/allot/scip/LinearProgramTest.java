package org.allot.scip;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import org.allot.scip.LinearProgram.Column;
import org.allot.scip.LinearProgram.Row;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class LinearProgramTest {
  private static final double EPSILON = 1e-9;

  private final AtomicBoolean stop = new AtomicBoolean();
  private final LinearProgram lp = new LinearProgram(stop::get);

  @AfterEach
  void close() {
    lp.close();
  }

  /** min 2x + 3y with x + y >= 4 and x <= 3. */
  private void addSmallProgram() {
    lp.addRows(
        List.of(
            new Row(4, new Terms(), POSITIVE_INFINITY),
            new Row(NEGATIVE_INFINITY, new Terms(), 3)));
    lp.addColumns(
        List.of(
            new Column(2, 0, POSITIVE_INFINITY, new Terms().plus(1, 0).plus(1, 1)),
            new Column(3, 0, POSITIVE_INFINITY, new Terms().plus(1, 0))));
  }

  private void addCoveringProgram(int size) {
    var random = new Random(1);
    List<Column> columns = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      lp.addRow(1, new Terms(), POSITIVE_INFINITY);
      var entries = new Terms().plus(1, i);
      random.ints(20, 0, size).forEach(row -> entries.plus(random.nextDouble(), row));
      columns.add(new Column(1 + random.nextDouble(), 0, POSITIVE_INFINITY, entries));
    }
    lp.addColumns(columns);
  }

  @Test
  void givesValuesDualsAndReducedCosts() {
    addSmallProgram();
    lp.addColumn(5, 0, 1, new Terms().plus(1, 0));
    assertEquals(SolveStatus.OPTIMAL, lp.solvePrimal());
    assertEquals(9, lp.objective(), EPSILON);
    assertArrayEquals(new double[] {3, 1, 0}, lp.values(), EPSILON);
    assertArrayEquals(new double[] {3, -1}, lp.duals(), EPSILON);
    assertArrayEquals(new double[] {0, 0, 2}, lp.reducedCosts(), EPSILON);
    assertEquals(Api.LP_INFINITY, Api.lpiInfinity(lp.open()));
  }

  @Test
  void followsEveryKindOfChange() {
    addSmallProgram();
    lp.setSides(0, 5, POSITIVE_INFINITY);
    assertOptimum(12);
    lp.setBounds(0, 0, 1);
    assertOptimum(14);
    lp.setCost(1, 1);
    assertOptimum(5);
    lp.addRow(NEGATIVE_INFINITY, new Terms().plus(0.5, 1).plus(0.5, 1), 4);
    assertOptimum(6);
    assertArrayEquals(new int[] {0, -1, 1}, lp.deleteRows(new boolean[] {false, true, false}));
    assertOptimum(6);
    lp.addColumn(7, 0, 9, new Terms().plus(1, 0));
    assertArrayEquals(new int[] {-1, 0, 1}, lp.deleteColumns(new boolean[] {true, false, false}));
    assertOptimum(11);
    assertEquals(2, lp.rowCount());
    assertEquals(2, lp.columnCount());
  }

  private void assertOptimum(double expected) {
    assertEquals(SolveStatus.OPTIMAL, lp.solveDual());
    assertEquals(expected, lp.objective(), EPSILON);
  }

  @Test
  void provesInfeasibilityWithARay() {
    addSmallProgram();
    lp.setBounds(1, 0, 0);
    assertEquals(SolveStatus.INFEASIBLE, lp.solvePrimal());
    double[] ray = lp.farkasRay();
    assertTrue(ray[0] > 0 && 4 * ray[0] + 3 * ray[1] > 0 && ray[0] + ray[1] <= EPSILON);
    assertThrows(IllegalStateException.class, lp::duals);
  }

  @Test
  void rowsWithoutColumnsAreInfeasibleWithARay() {
    lp.addRow(1, new Terms(), 1);
    assertEquals(SolveStatus.INFEASIBLE, lp.solvePrimal());
    assertTrue(lp.farkasRay()[0] > 0);
  }

  @Test
  void recognizesAnUnboundedProgram() {
    addSmallProgram();
    lp.setCost(1, -1);
    assertEquals(SolveStatus.UNBOUNDED, lp.solvePrimal());
  }

  @Test
  void toleranceDecidesWhatIsFeasibleAndOptimal() {
    lp.addRow(1e-7, new Terms(), POSITIVE_INFINITY);
    lp.addColumn(1, 0, 1, new Terms().plus(1, 0));
    lp.addColumn(-1e-7, 0, 2, new Terms().plus(1e-3, 0));
    lp.setTolerance(1e-9);
    assertEquals(SolveStatus.OPTIMAL, lp.solvePrimal());
    assertArrayEquals(new double[] {0, 2}, lp.values(), EPSILON);
  }

  @Test
  void stopsAtItsLimitsAndStartsWarm() {
    addCoveringProgram(100);
    lp.setIterationLimit(3);
    assertEquals(SolveStatus.STOPPED, lp.solveDual());
    assertEquals(3, lp.iterations());
    lp.setIterationLimit(Integer.MAX_VALUE);
    lp.setTimeLimit(0);
    assertEquals(SolveStatus.STOPPED, lp.solveDual());
    lp.setTimeLimit(POSITIVE_INFINITY);
    assertEquals(SolveStatus.OPTIMAL, lp.solveDual());
    lp.addColumn(1000, 0, 1, new Terms().plus(1, 0));
    assertEquals(SolveStatus.OPTIMAL, lp.solvePrimal());
    assertEquals(0, lp.iterations());
  }

  @Test
  void stopsInsideASolve() {
    addCoveringProgram(4000);
    stop.set(true);
    assertEquals(SolveStatus.STOPPED, lp.solveDual());
  }

  @Test
  void refusesWhatWouldCorruptNativeMemory() {
    addSmallProgram();
    assertThrows(
        IndexOutOfBoundsException.class, () -> lp.addColumn(0, 0, 1, new Terms().plus(1, 2)));
    assertThrows(IndexOutOfBoundsException.class, () -> lp.setBounds(2, 0, 1));
    assertThrows(IllegalArgumentException.class, () -> lp.setCost(0, Double.NaN));
    assertThrows(IllegalStateException.class, lp::values);
    lp.close();
    assertThrows(IllegalStateException.class, lp::solveDual);
  }
}
