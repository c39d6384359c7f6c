package org.allot.timing.tests;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.allot.timing.problem.Task;

/**
 * Runs tasks on one core, unit by unit, with random phases, release jitter, execution times and
 * sections. It knows no formula.
 */
final class Simulation {
  private static final int HORIZON = 400;

  private final List<Task> tasks;
  private final boolean isEdf;
  private final SplittableRandom random;
  private final List<Deque<Job>> queues = new ArrayList<>();

  private static final class Job {
    int task;
    long arrival;
    long release;
    long length;
    long done;
    long sectionStart;
    long sectionEnd;
  }

  /** The tasks, on their first type, are listed highest priority first. */
  private Simulation(List<Task> tasks, boolean isEdf, SplittableRandom random) {
    this.tasks = tasks;
    this.isEdf = isEdf;
    this.random = random;
  }

  /** By task, the longest response in one run. */
  static long[] run(List<Task> tasks, boolean isEdf, SplittableRandom random) {
    return new Simulation(tasks, isEdf, random).run();
  }

  private long[] run() {
    long longest = tasks.stream().mapToLong(Task::period).max().orElseThrow();
    boolean isTogether = random.nextBoolean();
    for (int task = 0; task < tasks.size(); task++) {
      queues.add(jobs(task, random.nextLong(isTogether ? 2 : longest), 6 * longest));
    }
    // What the model does not contain holds all tasks up at the start, as far as each allows.
    long time = tasks.stream().mapToLong(task -> task.execution().blocking()).min().orElseThrow();
    long[] worst = new long[tasks.size()];
    Optional<Job> running = Optional.empty();
    for (; queues.stream().anyMatch(queue -> !queue.isEmpty()); time++) {
      if (running
          .filter(job -> job.done > job.sectionStart && job.done < job.sectionEnd)
          .isEmpty()) {
        running = mostUrgent(time);
      }
      if (running.isPresent() && ++running.get().done == running.get().length) {
        Job job = queues.get(running.get().task).pop();
        worst[job.task] = Math.max(worst[job.task], time + 1 - job.arrival);
        running = Optional.empty();
      }
    }
    return worst;
  }

  /** The first job is released as late as may be, and the others mostly as early. */
  private Deque<Job> jobs(int index, long phase, long span) {
    Task task = tasks.get(index);
    long jitter = task.execution().jitter();
    Deque<Job> jobs = new ArrayDeque<>();
    for (long arrival = phase - jitter; arrival < Math.max(HORIZON, span); ) {
      Job job = new Job();
      job.task = index;
      job.arrival = arrival;
      job.release = Math.max(phase, arrival + (rarely() ? random.nextLong(jitter + 1) : 0));
      job.length = rarely() ? random.nextLong(task.wcet(0)) + 1 : task.wcet(0);
      long section = Math.min(job.length, task.execution().section());
      job.sectionStart = random.nextBoolean() ? 0 : random.nextLong(job.length - section + 1);
      job.sectionEnd = job.sectionStart + section;
      jobs.add(job);
      arrival += task.period() + (rarely() ? random.nextInt(3) : 0);
    }
    return jobs;
  }

  private Optional<Job> mostUrgent(long time) {
    Job best = null;
    for (Deque<Job> queue : queues) {
      Job job = queue.isEmpty() ? null : queue.getFirst();
      if (job != null && job.release <= time && (best == null || overtakes(job, best))) {
        best = job;
      }
    }
    return Optional.ofNullable(best);
  }

  private boolean overtakes(Job job, Job other) {
    return isEdf && (due(job) < due(other) || due(job) == due(other) && random.nextBoolean());
  }

  private long due(Job job) {
    return job.arrival + tasks.get(job.task).deadline();
  }

  private boolean rarely() {
    return random.nextInt(10) == 0;
  }
}
