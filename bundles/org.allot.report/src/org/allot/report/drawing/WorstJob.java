package org.allot.report.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.allot.timing.policy.ResponseTimes;
import org.allot.timing.problem.EcuType;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Task;

/**
 * What becomes of the job that gives a task its response time, from its arrival to its end. With
 * jitter, blocking or EDF each task has a worst case of its own, which no one schedule can show.
 *
 * <p>It replays the jobs that the analysis counts, and keeps the one that ends when the analysis
 * says. So it explains that figure and can never state another.
 */
final class WorstJob {
  /** What a job is doing. */
  enum State {
    /** It has arrived, and is not yet released. */
    JITTER,
    /** The task's own {@code blocking}. */
    BLOCKED,
    /** A less urgent task runs and cannot be preempted. */
    BEHIND_SECTION,
    /** More urgent jobs run, or earlier ones of its own task. */
    WAITING,
    RUNNING
  }

  /** A stretch of time, counted from the job's arrival. */
  record Stretch(State state, long from, long to) {}

  /** Other jobs, released as early and as often as they can from time 0 on. */
  private record Rival(long wcet, long period, long jitter, long mostJobs) {
    long jobsReleasedBy(long time) {
      return Math.min(mostJobs, (time + jitter) / period + 1);
    }
  }

  /** A job with more preemptions could not be drawn. */
  private static final int MOST_STRETCHES = 1500;

  /** The visits of rivals that one task may take, beyond a few for each. */
  private static final long WORK = 500_000;

  private static final long NEVER = Long.MAX_VALUE;

  private final List<Task> tasks;
  private final int type;
  private final int rank;
  private final boolean edf;
  private final Task task;
  private final long response;
  private long work;

  private WorstJob(Problem problem, int type, List<Task> tasks, int rank, long response) {
    this.tasks = tasks;
    this.type = type;
    this.rank = rank;
    this.response = response;
    edf = problem.ecuTypes().get(type).scheduler() == EcuType.Scheduler.EDF;
    task = tasks.get(rank);
    work = WORK + 20L * tasks.size();
  }

  /**
   * Empty for a task that is starved, or whose worst job lies behind too many others to follow.
   *
   * @param tasks those of one core, highest priority first
   */
  static Optional<List<Stretch>> of(
      Problem problem, int type, List<Task> tasks, int rank, long response) {
    return response == ResponseTimes.TOO_LATE
        ? Optional.empty()
        : new WorstJob(problem, type, tasks, rank, response).find();
  }

  private Optional<List<Stretch>> find() {
    for (long arrival = -task.execution().jitter(); work > 0; arrival = nextArrival(arrival)) {
      List<Stretch> stretches = replay(arrival);
      if (!stretches.isEmpty() && stretches.get(stretches.size() - 1).to == response) {
        return Optional.of(stretches);
      }
    }
    return Optional.empty();
  }

  /** Under EDF, every arrival matters at which the job is due together with another. */
  private long nextArrival(long arrival) {
    if (!edf) {
      return arrival + task.period();
    }
    long due = arrival + task.deadline();
    long next = NEVER;
    for (Task other : tasks) {
      next = Math.min(next, firstDue(other) + jobsDueBy(other, due) * other.period());
    }
    return next - task.deadline();
  }

  /** The job that arrives so long after the busy window starts; empty if it is not the worst. */
  private List<Stretch> replay(long arrival) {
    List<Rival> rivals = new ArrayList<>();
    long section = 0;
    for (int i = 0; i < tasks.size(); i++) {
      Task other = tasks.get(i);
      long jobs = edf ? jobsDueBy(other, arrival + task.deadline()) : i < rank ? NEVER : 0;
      if (i != rank && jobs > 0) {
        rivals.add(new Rival(other.wcet(type), other.period(), other.execution().jitter(), jobs));
      } else if (i != rank) {
        section = Math.max(section, Math.min(other.execution().section(), other.wcet(type)));
      }
    }
    work -= tasks.size();
    long held = section + task.execution().blocking();
    long earlierJobs = (arrival + task.execution().jitter()) / task.period();
    long before = ResponseTimes.add(held, ResponseTimes.multiply(earlierJobs, task.wcet(type)));
    long end = arrival + response;
    long start = turn(rivals, before, before, end);
    if (start == NEVER || start < arrival) {
      return List.of();
    }
    List<Stretch> stretches = new ArrayList<>();
    add(stretches, State.JITTER, 0, -arrival);
    add(stretches, State.BEHIND_SECTION, -arrival, section - arrival);
    add(stretches, State.BLOCKED, section - arrival, held - arrival);
    boolean whole = task.execution().nonPreemptive();
    long waitingSince = held;
    for (long left = task.wcet(type); left > 0; ) {
      if (start == NEVER || stretches.size() > MOST_STRETCHES) {
        return List.of();
      }
      long run = whole && !edf ? left : Math.min(left, nextRelease(rivals, start) - start);
      left -= run;
      before += run;
      // The analysis of EDF lets rivals delay even a job that they cannot preempt.
      if (!whole || left == 0) {
        long from = whole ? start + run - task.wcet(type) : start;
        add(stretches, State.WAITING, waitingSince - arrival, from - arrival);
        add(stretches, State.RUNNING, from - arrival, start + run - arrival);
        waitingSince = start + run;
      }
      start = left > 0 ? turn(rivals, before, start + run, end) : start;
    }
    return stretches;
  }

  /** The first time at which some work and all released rivals are done; NEVER from the end on. */
  private long turn(List<Rival> rivals, long own, long from, long end) {
    for (long time = from; time < end && work > 0; ) {
      long demand = own;
      for (Rival rival : rivals) {
        demand =
            ResponseTimes.add(
                demand, ResponseTimes.multiply(rival.jobsReleasedBy(time), rival.wcet));
      }
      work -= rivals.size() + 1;
      if (demand <= time) {
        return time;
      }
      time = demand;
    }
    return NEVER;
  }

  private static long nextRelease(List<Rival> rivals, long time) {
    long next = NEVER;
    for (Rival rival : rivals) {
      long jobs = rival.jobsReleasedBy(time);
      if (jobs < rival.mostJobs) {
        next = Math.min(next, jobs * rival.period - rival.jitter);
      }
    }
    return next;
  }

  private static long firstDue(Task task) {
    return task.deadline() - task.execution().jitter();
  }

  private static long jobsDueBy(Task task, long due) {
    return due < firstDue(task) ? 0 : (due - firstDue(task)) / task.period() + 1;
  }

  /** Leaves out what lies before the arrival. */
  private static void add(List<Stretch> stretches, State state, long from, long to) {
    if (to > Math.max(0, from)) {
      stretches.add(new Stretch(state, Math.max(0, from), to));
    }
  }
}
