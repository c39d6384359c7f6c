package org.allot.optimizer.auto.branching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.allot.optimizer.auto.instance.Feasibility;
import org.allot.optimizer.auto.instance.Indices;
import org.allot.optimizer.auto.instance.WorkBudget;
import org.allot.optimizer.auto.master.ColumnMaster;

/**
 * Packs the tasks on given hardware by fixing one column of the master after the other, with a few
 * second thoughts (limited discrepancy search). It proves nothing.
 */
final class Dive {
  private static final int DISCREPANCIES = 3;

  /** With more tasks per core, local search packs better and columns come too slowly. */
  private static final int MOST_TASKS_PER_CORE = 6;

  private final ColumnMaster master;
  private final int[] left;
  private final double[] guess;
  private final WorkBudget effort;
  private final SplittableRandom random;
  private final List<ColumnMaster.Column> fixed = new ArrayList<>();
  private final List<ColumnMaster.Column> rejected = new ArrayList<>();

  Dive(ColumnMaster master, int[] counts, double[] guess, WorkBudget effort, long seed) {
    this.master = master;
    this.guess = guess;
    this.effort = effort;
    left = counts.clone();
    random = new SplittableRandom(seed);
  }

  static boolean suits(int tasks, int[] counts) {
    return tasks <= MOST_TASKS_PER_CORE * Indices.sum(counts);
  }

  /** One column per core; the master is left as it was. */
  Optional<List<ColumnMaster.Column>> run() {
    if (!descend(guess.length, DISCREPANCIES)) {
      return Optional.empty();
    }
    for (int type = 0; type < left.length; type++) {
      fixed.addAll(Collections.nCopies(left[type], new ColumnMaster.Column(type, new int[0])));
    }
    return Optional.of(fixed);
  }

  private boolean descend(int openTasks, int discrepancies) {
    if (openTasks == 0) {
      return true;
    }
    if (master.solve(left, guess) != Feasibility.FEASIBLE) {
      return false;
    }
    List<ColumnMaster.Use> uses = master.solution();
    int rejectedBefore = rejected.size();
    int tries = 0;
    boolean packed = false;
    for (int i :
        Indices.sortedBy(uses.size(), use -> -uses.get(use).value() * random.nextDouble(0.9, 1))) {
      ColumnMaster.Column column = uses.get(i).column();
      int[] tasks = Arrays.stream(column.tasks()).filter(master::isOpen).toArray();
      if (!packed
          && tries <= discrepancies
          && tasks.length > 0
          && !rejected.contains(column)
          && !effort.isExhausted()) {
        packed =
            fix(new ColumnMaster.Column(column.bin(), tasks), openTasks, discrepancies - tries++);
        rejected.add(column);
      }
    }
    rejected.subList(rejectedBefore, rejected.size()).clear();
    return packed;
  }

  private boolean fix(ColumnMaster.Column column, int openTasks, int discrepancies) {
    for (int task : column.tasks()) {
      master.setOpen(task, false);
    }
    left[column.bin()]--;
    fixed.add(column);
    boolean packed = descend(openTasks - column.tasks().length, discrepancies);
    if (!packed) {
      fixed.remove(fixed.size() - 1);
      left[column.bin()]++;
    }
    for (int task : column.tasks()) {
      master.setOpen(task, true);
    }
    return packed;
  }
}
