package org.allot.optimizer.thesis.formulation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.allot.scip.Milp;
import org.allot.scip.Terms;

/**
 * One ECU of one type, or the bus, inside a pricing problem.
 *
 * @param installed the binary variable without which no job is chosen
 * @param jobs ascending by deadline
 * @param budget roughly how many matrix entries its rows may have
 */
public record Resource(Milp milp, int installed, List<Job> jobs, long budget) {
  /** SCIP branches on the hardware, then on the rows that apply, then on numbers of equal jobs. */
  public static final int HARDWARE_PRIORITY = 3;

  static final int SHAPE_PRIORITY = 2;
  private static final int COUNT_PRIORITY = 1;

  /** Lets SCIP branch on how many of some equal jobs are chosen, instead of on which (7.2.3). */
  public void countEqualJobs() {
    Map<List<Long>, List<Job>> kinds = new LinkedHashMap<>();
    for (Job job : jobs) {
      kinds
          .computeIfAbsent(
              List.of(job.load(), job.period(), job.deadline()), kind -> new ArrayList<>())
          .add(job);
    }
    for (List<Job> equal : kinds.values()) {
      if (equal.size() > 2) {
        int count = milp.addInteger(0, equal.size(), 0);
        milp.setBranchingPriority(count, COUNT_PRIORITY);
        Terms sum = new Terms().plus(-1, count);
        equal.forEach(job -> sum.plus(1, job.chosen()));
        milp.addEqual(sum, 0);
      }
    }
  }

  /** Adds the row: the amounts of the chosen jobs add up to at most the grid's capacity. */
  public void limit(List<Job> members, Grid grid, ToDoubleFunction<Job> amount) {
    milp.addAtMost(grid.sum(members, amount).plus(-grid.size(), installed), 0);
  }

  /** Sum of C / P &lt;= 1 (5.12). */
  public void limitUtilization() {
    limitShares(jobs, job -> (double) job.load() / job.period());
  }

  /**
   * The sum of C / min(P, d) over the jobs due by a deadline d is at most 1. Every priority order
   * needs this, and it keeps the LP tight where big constants leave it loose.
   */
  void limitDensity(List<Job> due) {
    long deadline = due.get(due.size() - 1).deadline();
    limitShares(due, job -> (double) job.load() / Math.min(job.period(), deadline));
  }

  void limitDensities() {
    for (int end : classEnds()) {
      limitDensity(jobs.subList(0, end));
    }
  }

  /** Adds the row: the shares of the chosen jobs add up to at most 1. */
  void limitShares(List<Job> members, ToDoubleFunction<Job> share) {
    limit(members, Grid.SHARES, job -> Grid.SHARES.capacity() * share.applyAsDouble(job));
  }

  /** For each deadline, how many jobs are due by then. */
  int[] classEnds() {
    return IntStream.rangeClosed(1, jobs.size())
        .filter(
            end -> end == jobs.size() || jobs.get(end).deadline() > jobs.get(end - 1).deadline())
        .toArray();
  }

  /** Adds a variable, with its price, for the job's response less its load, as a share of D. */
  int addWait(Job job) {
    return milp.addContinuous(0, 1, job.price() * job.deadline());
  }
}
