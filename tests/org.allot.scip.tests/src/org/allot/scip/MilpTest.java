package org.allot.scip;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MilpTest {
  private static final double EPSILON = 1e-6;

  /** Values 6, 5, 4 and weights 4, 3, 2 in a knapsack of 5: the last two are best. */
  private static void addKnapsack(Milp milp) {
    var weight = new Terms();
    for (int i = 0; i < 3; i++) {
      weight.plus(4 - i, milp.addBinary(i - 6));
    }
    milp.addAtMost(weight, 5);
  }

  /** A market split problem, which branch and bound needs hours for. All slack is a solution. */
  private static void addHardProgram(Milp milp) {
    var random = new Random(1);
    int[] items = IntStream.range(0, 50).map(i -> milp.addBinary(0)).toArray();
    for (int row = 0; row < 6; row++) {
      var sum = new Terms().plus(1, milp.addContinuous(0, POSITIVE_INFINITY, 1));
      for (int item : items) {
        sum.plus(random.nextInt(100), item);
      }
      milp.addEqual(sum, 1237);
    }
  }

  @ParameterizedTest
  @EnumSource
  void solvesAgainAfterChanges(Effort effort) {
    try (var milp = new Milp(effort, () -> false)) {
      addKnapsack(milp);
      milp.setSeed(-7);
      milp.setBranchingPriority(1, 5);
      assertOptimum(milp, -9, 0, 1, 1);
      milp.setCost(0, -10);
      assertOptimum(milp, -10, 1, 0, 0);
      milp.setBounds(0, 0, 0);
      assertOptimum(milp, -9, 0, 1, 1);
      milp.setBounds(0, 1, 1);
      assertOptimum(milp, -10, 1, 0, 0);
      milp.addAtLeast(new Terms().plus(1, 1), 1);
      MilpResult result = milp.solve();
      assertEquals(SolveStatus.INFEASIBLE, result.status());
      assertEquals(POSITIVE_INFINITY, result.bound());
    }
  }

  private static void assertOptimum(Milp milp, double objective, double... values) {
    MilpResult result = milp.solve();
    assertEquals(SolveStatus.OPTIMAL, result.status());
    assertEquals(objective, result.bound(), EPSILON);
    assertEquals(objective, result.solutions().get(0).objective(), EPSILON);
    assertArrayEquals(values, result.solutions().get(0).values(), EPSILON);
  }

  @Test
  void variableTypesDiffer() {
    try (var milp = new Milp(Effort.FAST, () -> false)) {
      milp.addAtMost(new Terms().plus(2, milp.addBinary(-1)), 5);
      milp.addAtMost(new Terms().plus(2, milp.addInteger(0, 9, -1)), 5);
      milp.addAtMost(new Terms().plus(1, milp.addContinuous(0, 9, -1)).plus(1, 2), 5);
      assertOptimum(milp, -5.5, 1, 2, 2.5);
      assertEquals(Api.INFINITY, Api.infinity(milp.open()));
      milp.addContinuous(0, POSITIVE_INFINITY, -1);
      assertEquals(SolveStatus.UNBOUNDED, milp.solve().status());
    }
  }

  @Test
  void cutoffIsTheBoundWhenNothingIsBelowIt() {
    try (var milp = new Milp(Effort.FAST, () -> false)) {
      addKnapsack(milp);
      milp.setCutoff(-9.5);
      MilpResult result = milp.solve();
      assertEquals(SolveStatus.INFEASIBLE, result.status());
      assertEquals(-9.5, result.bound());
      assertEquals(List.of(), result.solutions());
      milp.setCutoff(-8.5);
      assertOptimum(milp, -9, 0, 1, 1);
    }
  }

  @Test
  void keepsOnlyAValidStart() {
    try (var milp = new Milp(Effort.FAST, () -> false)) {
      addKnapsack(milp);
      milp.addStart(new double[] {1, 1, 1});
      milp.addStart(new double[] {0, 0, 1});
      List<Long> objectives =
          milp.solve().solutions().stream().map(s -> Math.round(s.objective())).toList();
      assertEquals(-9, objectives.get(0));
      assertTrue(objectives.contains(-4L));
    }
  }

  @Test
  void stopsAtEachLimitWithABound() {
    try (var milp = new Milp(Effort.FAST, () -> false)) {
      addHardProgram(milp);
      milp.setNodeLimit(20);
      MilpResult result = milp.solve();
      assertEquals(SolveStatus.STOPPED, result.status());
      assertEquals(20, result.nodes());
      assertEquals(0, result.bound(), EPSILON);
      milp.setNodeLimit(-1);
      milp.setSolutionLimit(1);
      assertEquals(SolveStatus.STOPPED, milp.solve().status());
      milp.setSolutionLimit(-1);
      milp.setStallLimit(20);
      assertEquals(SolveStatus.STOPPED, milp.solve().status());
      milp.setStallLimit(-1);
      milp.setTimeLimit(0.02);
      assertEquals(SolveStatus.STOPPED, milp.solve().status());
    }
  }

  @ParameterizedTest
  @EnumSource
  void stopsInsideASolve(Effort effort) {
    var asked = new AtomicInteger();
    try (var milp = new Milp(effort, () -> asked.incrementAndGet() > 3)) {
      addHardProgram(milp);
      assertEquals(SolveStatus.STOPPED, milp.solve().status());
    }
  }

  @Test
  void solvesSomeOfThemCancelledHoldNoMemory() {
    int handles = Scip.openHandles();
    var questionsLeft = new AtomicInteger();
    try (var milp = new Milp(Effort.FAST, () -> questionsLeft.decrementAndGet() < 0)) {
      assertEquals(handles + 1, Scip.openHandles());
      addHardProgram(milp);
      long early = 0;
      for (int i = 0; i < 500; i++) {
        boolean cancelled = i % 25 == 0;
        questionsLeft.set(cancelled ? 1 : Integer.MAX_VALUE);
        milp.setNodeLimit(cancelled ? -1 : 1);
        assertEquals(SolveStatus.STOPPED, milp.solve().status());
        early = i == 99 ? milp.memoryUsed() : early;
      }
      // Buffers grow to the largest solve so far; a leak would grow with each of the 400.
      assertTrue(milp.memoryUsed() < 1.05 * early, milp.memoryUsed() + " bytes after " + early);
    }
    assertEquals(handles, Scip.openHandles());
  }

  @Test
  void reportsErrorsAndMisuse() {
    try (var milp = new Milp(Effort.FAST, () -> false)) {
      var error = assertThrows(ScipException.class, () -> milp.set("no/such", 1.0));
      assertEquals("SCIP failed: unknown parameter (return code -12).", error.getMessage());
      assertThrows(IndexOutOfBoundsException.class, () -> milp.setCost(0, 1));
      assertThrows(IllegalArgumentException.class, () -> milp.addInteger(1, 0, 0));
      milp.close();
      assertThrows(IllegalStateException.class, milp::solve);
    }
  }
}
