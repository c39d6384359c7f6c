package org.allot.optimizer.thesis.formulation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.allot.scip.Milp;
import org.allot.scip.Terms;
import org.allot.timing.problem.Limits;

/**
 * One ECU of one type, or the bus, inside a pricing problem.
 *
 * @param installed the binary variable without which no job is chosen
 * @param jobs ascending by deadline
 * @param budget roughly how many matrix entries its rows may have
 * @param notes takes the {@link org.allot.optimizer.Result#notes notes} on what was left out
 */
public record ResourceRows(
    Milp milp, int installed, List<Job> jobs, long budget, Consumer<String> notes) {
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

  /** Adds the row: the amounts of the chosen jobs add up to at most the scale's capacity. */
  public void limit(List<Job> members, RowScale scale, ToLongFunction<Job> amount) {
    milp.addAtMost(scale.sum(members, amount).plus(-scale.size(), installed), 0);
  }

  /** Sum of C / P &lt;= a percentage (5.12). */
  public void limitUtilization(int percent) {
    Terms load = Job.sum(jobs, job -> RowScale.share(job.load(), job.period()));
    milp.addAtMost(load.plus(-RowScale.share(percent, Limits.FULL_LOAD), installed), 0);
  }

  /** Adds the rows of workload analysis in place of others that would exceed the budget. */
  Formulation.JobOrder fallBack(String rows) {
    notes.accept(
        "Some pricing MILPs used the workload rows of colgen-l, because those of "
            + rows
            + " would be too many");
    return new WorkloadFormulation().constrain(this);
  }

  /**
   * The sum of C / min(P, d) over the jobs due by a deadline d is at most 1. Every priority order
   * needs this, and it keeps the LP tight where big constants leave it loose.
   */
  void limitDensity(List<Job> due) {
    long deadline = due.get(due.size() - 1).deadline();
    limitShares(due, job -> RowScale.share(job.load(), Math.min(job.period(), deadline)));
  }

  void limitDensities() {
    for (int end : classEnds()) {
      limitDensity(jobs.subList(0, end));
    }
  }

  /**
   * Adds the row: the {@link RowScale#share shares} of the chosen jobs add up to at most the whole.
   */
  void limitShares(List<Job> members, ToLongFunction<Job> share) {
    limit(members, new RowScale(RowScale.FINEST), share);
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
