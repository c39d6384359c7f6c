package org.allot.optimizer.thesis.formulation;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.allot.scip.Milp;
import org.allot.scip.Terms;
import org.allot.timing.policy.Cancellation;
import org.allot.timing.policy.ResponseTimes;

/**
 * The workload analysis of Lehoczky, Sha and Ding under deadline-monotonic priorities (5.1.5.3):
 * the tasks due by a deadline fit if their demand is met at one of a few points in time.
 */
public final class WorkloadFormulation implements Formulation {
  /** Coprime periods can double the points with each task. */
  private static final int MOST_POINTS = 200;

  /**
   * Above the error of two operations on doubles whose result is at most twice the longest time.
   */
  private static final double ROUNDING = 0.1;

  @Override
  public JobOrder constrain(ResourceRows resource) {
    long budget = resource.budget();
    int[] ends = resource.classEnds();
    // Rows may be left out, so the budget goes first to the classes that hold the most tasks.
    for (int i = ends.length - 1; i >= 0 && budget > 0; i--) {
      Cancellation.poll();
      List<Job> due = resource.jobs().subList(0, ends[i]);
      budget -= (long) due.size() * constrainClass(resource, due, budget / due.size() / (i + 1));
    }
    return JobOrder.BY_DEADLINE;
  }

  /** Returns the number of rows that it has considered. */
  private static int constrainClass(ResourceRows resource, List<Job> due, long mostRows) {
    long deadline = due.get(due.size() - 1).deadline();
    long[] points = testingSet(due, deadline);
    if (points.length == 0) {
      resource.limitDensity(due);
      return 1;
    }
    for (long point : points) {
      if (due.stream().mapToLong(job -> job.demand(point)).reduce(0, ResponseTimes::add) <= point) {
        return 1;
      }
    }
    if (points.length == 1) {
      resource.limit(due, new RowScale(points[0]), job -> job.demand(points[0]));
      return 1;
    }
    // Whichever point is met, each task takes at least its least share of any of them.
    resource.limitShares(
        due,
        job -> {
          long point = easiestPoint(job, points);
          return RowScale.share(job.demand(point), point);
        });
    if (points.length > mostRows) {
      return 1;
    }
    Milp milp = resource.milp();
    RowScale scale = new RowScale(deadline);
    Terms onePoint = new Terms().plus(-1, resource.installed());
    long[] easiest = due.stream().mapToLong(job -> easiestPoint(job, points)).toArray();
    for (long point : points) {
      // Demand <= point + M (1 - met) (5.32), where the row above and U <= 1 bound the demand.
      double reach =
          IntStream.range(0, easiest.length)
              .mapToDouble(
                  i ->
                      (double) due.get(i).releases(point)
                          * easiest[i]
                          / due.get(i).releases(easiest[i]))
              .max()
              .orElseThrow();
      long relaxed =
          scale.up(
              Math.min(
                  (long) Math.ceil(Math.min(reach, 2.0 * deadline) + ROUNDING), point + deadline));
      int met = milp.addBinary(0);
      milp.setBranchingPriority(met, ResourceRows.SHAPE_PRIORITY);
      milp.addAtMost(
          scale
              .sum(due, job -> job.demand(point))
              .plus(relaxed - scale.up(point), met)
              .plus(-relaxed, resource.installed()),
          0);
      onePoint.plus(1, met);
    }
    // One point is met (5.31).
    milp.addEqual(onePoint, 0);
    return points.length + 1;
  }

  /** The point of which the job takes the least share. */
  private static long easiestPoint(Job job, long[] points) {
    long easiest = points[0];
    for (long point : points) {
      easiest = isAsEasy(point, easiest, job) ? point : easiest;
    }
    return easiest;
  }

  /** The points of Bini and Buttazzo (theorem 2.26); none if there are too many. */
  private static long[] testingSet(List<Job> due, long deadline) {
    Set<Long> points = new TreeSet<>(Set.of(deadline));
    for (int i = due.size() - 1; i >= 0; i--) {
      long period = due.get(i).period();
      for (long point : List.copyOf(points)) {
        if (point > period) {
          points.add(point / period * period);
        }
      }
      if (points.size() > MOST_POINTS) {
        return new long[0];
      }
    }
    List<Job> samples =
        List.copyOf(
            due.stream()
                .collect(Collectors.toMap(Job::period, job -> job, (first, second) -> first))
                .values());
    for (long point : List.copyOf(points)) {
      Cancellation.poll();
      if (points.stream()
          .anyMatch(
              other ->
                  other != point
                      && samples.stream().allMatch(job -> isAsEasy(other, point, job)))) {
        points.remove(point);
      }
    }
    return points.stream().mapToLong(point -> point).toArray();
  }

  /** Whether the job takes no larger a share of one point than of the other; in 128 bits. */
  private static boolean isAsEasy(long one, long other, Job job) {
    long here = job.releases(one);
    long there = job.releases(other);
    int order = Long.compare(Math.multiplyHigh(here, other), Math.multiplyHigh(there, one));
    return order < 0 || order == 0 && Long.compareUnsigned(here * other, there * one) <= 0;
  }
}
