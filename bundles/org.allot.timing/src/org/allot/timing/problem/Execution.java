package org.allot.timing.problem;

/**
 * How a task's jobs are released and run.
 *
 * @param jitter how long after its arrival a job may be released
 * @param blocking how long it may be held up by what the model does not contain
 * @param section how long it can hold up more urgent tasks, as far as its WCET reaches; {@link
 *     #WHOLE} for a task that is never preempted
 * @param nonPreemptive whether nothing delays a job once it has started
 * @param priority a task with a higher one ranks above it; or {@link #ANY_PRIORITY}
 * @param let whether it publishes at its deadline, which chains then count in place of its response
 */
public record Execution(
    long jitter, long blocking, long section, boolean nonPreemptive, int priority, boolean let) {
  public static final long WHOLE = Long.MAX_VALUE;

  /** Fits any rank on any scheduler. No model says this, but a relaxation of one may. */
  public static final int ANY_PRIORITY = -1;

  /** Released on time, never blocked, and preemptive throughout. */
  public static final Execution PLAIN = new Execution(0, 0, 0, false, 0, false);
}
