package org.allot.optimizer.thesis.formulation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.allot.scip.Milp;
import org.allot.scip.Terms;

/**
 * Priorities as variables, and the response times that follow from them, after Eisenbrand et al.
 * (5.1.5.2). Tasks and CAN messages share these rows. A level is a set of jobs with one deadline
 * that stay next to each other; a level without a chosen job does not harm, because it can stand
 * wherever its row holds.
 */
final class PriorityLevels {
  /** From this many releases within a deadline on, a job counts with its utilization. */
  private static final long MOST_RELEASES = 200;

  private final ResourceRows resource;
  private final Milp milp;
  private final List<List<Job>> levels;

  /** The levels before this one keep their order among themselves. */
  private final int firstFree;

  /** For i &lt; j, the variable that puts level i above level j. */
  private final int[][] above;

  PriorityLevels(ResourceRows resource, List<List<Job>> levels, int firstFree) {
    this.resource = resource;
    this.levels = levels;
    this.firstFree = firstFree;
    milp = resource.milp();
    above = new int[levels.size()][levels.size()];
    for (int j = 0; j < levels.size(); j++) {
      for (int i = 0; i < j; i++) {
        above[i][j] = j < firstFree ? resource.installed() : addOrderVariable();
      }
    }
    addTransitivity();
  }

  /** Roughly the matrix entries of so many levels. */
  static double entries(double levels, double freeLevels, double jobs) {
    return 3 * freeLevels * levels * levels + levels * jobs * (10 + jobs / levels);
  }

  private int addOrderVariable() {
    int variable = milp.addBinary(0);
    milp.addAtMost(new Terms().plus(1, variable).plus(-1, resource.installed()), 0);
    return variable;
  }

  /** No three levels form a cycle (5.22). */
  private void addTransitivity() {
    for (int k = firstFree; k < levels.size(); k++) {
      for (int j = 0; j < k; j++) {
        for (int i = 0; i < j; i++) {
          milp.addRow(
              0, new Terms().plus(1, above[i][j]).plus(1, above[j][k]).plus(-1, above[i][k]), 1);
        }
      }
    }
  }

  /** 1 if level {@code upper} is above level {@code lower}, else 0. */
  Terms isAbove(int upper, int lower) {
    return upper < lower
        ? new Terms().plus(1, above[upper][lower])
        : new Terms().plus(1, resource.installed()).plus(-1, above[lower][upper]);
  }

  /**
   * R = own load + blocking + sum of C' ceil(R / P') over the jobs above (5.25, 5.52), and R &lt;=
   * D (5.16).
   *
   * @param blocking in steps of the scale of the level's deadline
   */
  void addResponse(int level, Terms blocking) {
    Job first = levels.get(level).get(0);
    RowScale scale = new RowScale(first.deadline());
    int wait = resource.addWait(first);
    Terms response = scale.sum(levels.get(level), Job::load).plus(scale.size(), wait);
    milp.addAtMost(new Terms().plus(1, response).plus(-scale.size(), resource.installed()), 0);
    Terms delay = new Terms().plus(1, blocking).plus(-scale.size(), wait);
    for (int other = 0; other < levels.size(); other++) {
      if (other == level || level < other && other < firstFree) {
        continue;
      }
      for (Job job : levels.get(other)) {
        Terms preempts = new Terms().plus(1, job.chosen());
        if (Math.max(level, other) >= firstFree) {
          preempts =
              positivePart(preempts.plus(1, isAbove(other, level)).plus(-1, resource.installed()));
        }
        delay.plus(1, interference(job, preempts, response, scale));
      }
    }
    milp.addAtMost(delay, 0);
  }

  private Terms positivePart(Terms terms) {
    int part = milp.addContinuous(0, 1, 0);
    milp.addAtMost(terms.plus(-1, part), 0);
    return new Terms().plus(1, part);
  }

  private Terms interference(Job job, Terms preempts, Terms response, RowScale scale) {
    long releases = job.releases(scale.capacity());
    if (releases == 1) {
      return new Terms().plus(scale.down(job.load()), preempts);
    }
    // R where the job preempts, and at most 0 where it does not.
    Terms window =
        new Terms()
            .plus(1, response)
            .plus(scale.size(), preempts)
            .plus(-scale.size(), resource.installed());
    if (releases > MOST_RELEASES) {
      int share = milp.addContinuous(0, 1, 0);
      milp.addAtMost(window.plus(-scale.size(), share), 0);
      return new Terms().plus(job.load() * scale.size() / job.period(), share);
    }
    // h >= R / P' (5.28) and h >= 1 (5.29)
    int count = milp.addInteger(0, releases, 0);
    milp.addAtMost(window.plus(-scale.up(job.period()), count), 0);
    milp.addAtMost(new Terms().plus(1, preempts).plus(-1, count), 0);
    return new Terms().plus(scale.down(job.load()), count);
  }

  /** Ranks a job by the number of levels above its own. */
  Formulation.JobOrder order() {
    Map<Job, Terms> ranks = new HashMap<>();
    for (int level = 0; level < levels.size(); level++) {
      Terms rank = new Terms();
      for (int other = 0; other < levels.size(); other++) {
        if (other != level) {
          rank.plus(1, isAbove(other, level));
        }
      }
      levels.get(level).forEach(job -> ranks.put(job, rank));
    }
    return (solution, job) ->
        Math.rint(ranks.getOrDefault(job, new Terms()).dot(solution.values()));
  }
}
