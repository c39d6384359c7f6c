package org.allot.optimizer.auto.instance;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.allot.timing.policy.Budget;
import org.allot.timing.policy.ResponseTimes;

/**
 * A budget of work. It counts steps of roughly ten nanoseconds instead of reading a clock, so that
 * a run on one thread can be repeated.
 */
public final class WorkBudget implements Budget {
  public static final long MILLISECOND = 100_000;

  private static final long POLL_INTERVAL = MILLISECOND / 2;

  private final BooleanSupplier stop;
  private long spent;
  private long limit = Long.MAX_VALUE;
  private long nextPoll;
  private boolean stopped;

  public WorkBudget(BooleanSupplier stop) {
    this.stop = stop;
  }

  @Override
  public boolean spend(long steps) {
    spent += steps;
    if (spent >= nextPoll) {
      nextPoll = spent + POLL_INTERVAL;
      stopped = stopped || stop.getAsBoolean();
    }
    return !isExhausted();
  }

  @Override
  public boolean isExhausted() {
    return stopped || spent > limit;
  }

  public boolean isStopped() {
    return stopped;
  }

  public long spent() {
    return spent;
  }

  /** Runs a job with a budget of its own, which may exceed what is left of the current one. */
  public <T> T within(long steps, Supplier<T> job) {
    long outer = limit;
    limit = ResponseTimes.add(spent, steps);
    try {
      return job.get();
    } finally {
      limit = outer;
    }
  }
}
