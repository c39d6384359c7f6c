package org.allot.optimizer.thesis.formulation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.allot.scip.Milp;
import org.allot.scip.Terms;

/**
 * The thesis's own formulation (5.3.4). Deadlines and releases cut time into intervals, and each
 * task picks the one in which it responds. Earlier intervals have higher priority; within one, the
 * larger ratio of price to WCET goes first.
 */
public final class IntervalFormulation implements Formulation {
  @Override
  public JobOrder constrain(ResourceRows resource) {
    long jobs = resource.jobs().size();
    long priced = resource.jobs().stream().filter(Job::isPriced).count();
    long[] ends = intervalEnds(resource.jobs(), resource.budget() / (jobs * (priced + 7)));
    if (ends.length == 0) {
      return resource.fallBack("colgen-n");
    }
    resource.limitDensities();
    return new Rows(resource, ends).add();
  }

  @Override
  public boolean hasResponseTimes() {
    return true;
  }

  /** All deadlines, and all releases before the last of them (5.76); none if there are too many. */
  private static long[] intervalEnds(List<Job> jobs, long most) {
    long horizon = jobs.get(jobs.size() - 1).deadline();
    Set<Long> ends = new TreeSet<>();
    jobs.forEach(job -> ends.add(job.deadline()));
    for (long period : jobs.stream().mapToLong(Job::period).distinct().toArray()) {
      for (long release = period; release < horizon && ends.size() <= most; release += period) {
        ends.add(release);
      }
    }
    return ends.size() > most ? new long[0] : ends.stream().mapToLong(end -> end).toArray();
  }

  private static final class Rows {
    private static final int NEVER = -1;

    private final ResourceRows resource;
    private final Milp milp;
    private final long[] ends;
    private final List<Job> byRatio;

    /** By job and interval, the variable that has the job respond there or earlier. */
    private final int[][] done;

    Rows(ResourceRows resource, long[] ends) {
      this.resource = resource;
      this.ends = ends;
      milp = resource.milp();
      byRatio =
          resource.jobs().stream()
              .sorted(Comparator.comparingDouble(job -> -job.price() / job.load()))
              .toList();
      done = new int[byRatio.size()][ends.length];
    }

    JobOrder add() {
      for (int job = 0; job < done.length; job++) {
        addIntervals(job);
      }
      for (int interval = 0; interval < ends.length; interval++) {
        addWorkload(interval);
      }
      for (int job = 0; job < done.length && byRatio.get(job).isPriced(); job++) {
        addResponse(job);
      }
      return (solution, job) -> {
        int position = byRatio.indexOf(job);
        long earlier =
            Arrays.stream(done[position])
                .filter(variable -> variable == NEVER || !solution.isSet(variable))
                .count();
        return earlier * done.length + position;
      };
    }

    /** A chosen task responds in one interval, by its deadline (5.78, 5.81). */
    private void addIntervals(int position) {
      Job job = byRatio.get(position);
      for (int interval = 0; interval < ends.length; interval++) {
        if (ends[interval] >= job.deadline()) {
          done[position][interval] = job.chosen();
        } else {
          done[position][interval] = ends[interval] < job.load() ? NEVER : milp.addBinary(0);
        }
        if (mayRespondIn(position, interval)) {
          milp.addAtLeast(respondsIn(position, interval), 0);
        }
      }
    }

    /** In a used interval, the demand of all tasks that respond by its end is met (5.79, 5.80). */
    private void addWorkload(int interval) {
      RowScale scale = new RowScale(ends[interval]);
      int used = milp.addBinary(0);
      Terms demand = new Terms();
      for (int job = 0; job < done.length; job++) {
        demand.plus(scale.down(byRatio.get(job).demand(ends[interval])), doneBy(job, interval));
        if (mayRespondIn(job, interval)) {
          milp.addAtMost(respondsIn(job, interval).plus(-1, used), 0);
        }
      }
      // The first jobs fit before the end and U <= 1, so the demand is never above twice the end.
      milp.addAtMost(
          demand.plus(scale.size(), used).plus(-2 * scale.size(), resource.installed()), 0);
    }

    /** A task waits for earlier intervals, and for the better ratios in its own (5.77). */
    private void addResponse(int position) {
      Job job = byRatio.get(position);
      RowScale scale = new RowScale(job.deadline());
      int wait = resource.addWait(job);
      for (int interval = 0; interval < ends.length; interval++) {
        if (!mayRespondIn(position, interval)) {
          continue;
        }
        double most = 2 * scale.up(ends[interval]);
        Terms delay =
            new Terms()
                .plus(most, respondsIn(position, interval))
                .plus(-most, resource.installed());
        for (int other = 0; other < done.length; other++) {
          if (other != position) {
            delay.plus(
                scale.down(byRatio.get(other).demand(ends[interval])),
                doneBy(other, other < position ? interval : interval - 1));
          }
        }
        milp.addAtMost(delay.plus(-scale.size(), wait), 0);
      }
    }

    private boolean mayRespondIn(int job, int interval) {
      return done[job][interval] != NEVER && ends[interval] <= byRatio.get(job).deadline();
    }

    private Terms respondsIn(int job, int interval) {
      return doneBy(job, interval).plus(-1, doneBy(job, interval - 1));
    }

    private Terms doneBy(int job, int interval) {
      return interval < 0 || done[job][interval] == NEVER
          ? new Terms()
          : new Terms().plus(1, done[job][interval]);
    }
  }
}
