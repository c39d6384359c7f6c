package org.allot.optimizer.thesis.formulation;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.allot.scip.Milp;
import org.allot.scip.Terms;

/**
 * The workload analysis of Lehoczky, Sha and Ding under deadline-monotonic priorities (5.1.5.3):
 * the tasks due by a deadline fit if their demand is met at one of a few points in time.
 */
public final class WorkloadFormulation implements Formulation {
  /** Coprime periods can double the points with each task. */
  private static final int MOST_POINTS = 200;

  @Override
  public Ranking constrain(Resource resource) {
    long budget = resource.budget();
    int[] ends = resource.classEnds();
    // Rows may be left out, so the budget goes first to the classes that hold the most tasks.
    for (int i = ends.length - 1; i >= 0 && budget > 0; i--) {
      List<Job> due = resource.jobs().subList(0, ends[i]);
      budget -= (long) due.size() * constrainClass(resource, due, budget / due.size() / (i + 1));
    }
    return Ranking.BY_DEADLINE;
  }

  /** Returns the number of rows that it has considered. */
  private static int constrainClass(Resource resource, List<Job> due, long mostRows) {
    long deadline = due.get(due.size() - 1).deadline();
    long[] points = testingSet(due, deadline);
    if (points.length == 0) {
      resource.limitDensity(due);
      return 1;
    }
    for (long point : points) {
      if (due.stream().mapToDouble(job -> job.demand(point)).sum() <= point) {
        return 1;
      }
    }
    if (points.length == 1) {
      resource.limit(due, new Grid(points[0]), job -> job.demand(points[0]));
      return 1;
    }
    // Whichever point is met, each task takes at least its least share of any of them.
    resource.limitShares(due, job -> leastShare(job, points));
    if (points.length > mostRows) {
      return 1;
    }
    Milp milp = resource.milp();
    Grid grid = new Grid(deadline);
    Terms onePoint = new Terms().plus(-1, resource.installed());
    for (long point : points) {
      // Demand <= point + M (1 - met) (5.32), where the row above and U <= 1 bound the demand.
      double reach =
          due.stream()
              .mapToDouble(job -> job.demand(point) / leastShare(job, points))
              .max()
              .orElseThrow();
      double relaxed = grid.up(Math.min(reach, point + deadline));
      int met = milp.addBinary(0);
      milp.setBranchingPriority(met, Resource.SHAPE_PRIORITY);
      milp.addAtMost(
          grid.sum(due, job -> job.demand(point))
              .plus(relaxed - grid.up(point), met)
              .plus(-relaxed, resource.installed()),
          0);
      onePoint.plus(1, met);
    }
    // One point is met (5.31).
    milp.addEqual(onePoint, 0);
    return points.length + 1;
  }

  private static double leastShare(Job job, long[] points) {
    double least = Double.POSITIVE_INFINITY;
    for (long point : points) {
      least = Math.min(least, job.demand(point) / point);
    }
    return least;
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
      if (points.stream().anyMatch(other -> other != point && isAsEasy(other, point, samples))) {
        points.remove(point);
      }
    }
    return points.stream().mapToLong(point -> point).toArray();
  }

  /** Whether each period takes no larger a share of one point than of the other. */
  private static boolean isAsEasy(long one, long other, List<Job> samples) {
    return samples.stream().allMatch(job -> job.demand(one) / one <= job.demand(other) / other);
  }
}
