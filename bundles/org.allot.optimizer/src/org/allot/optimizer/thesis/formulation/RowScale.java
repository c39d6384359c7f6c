package org.allot.optimizer.thesis.formulation;

import java.util.List;
import java.util.function.ToLongFunction;
import org.allot.scip.Terms;

/**
 * Turns times or bytes into whole numbers small enough that the solver's tolerance cannot confuse
 * two of them. A small capacity is kept as it is. Otherwise demands round down and supplies up, so
 * a row never loses a true solution; the exact check removes the false ones that it gains.
 */
public record RowScale(long capacity) {
  /** Twice the longest time or the largest memory, times this, fits a long. */
  static final long FINEST = 100_000;

  /** The capacity in steps. */
  long size() {
    return Math.min(capacity, FINEST);
  }

  /** Steps of a demand. One beyond the capacity only has to stay beyond it. */
  long down(long amount) {
    return Math.min(amount, 2 * capacity) * size() / capacity;
  }

  /** Steps of a supply of at most twice the capacity. */
  long up(long amount) {
    return (amount * size() + capacity - 1) / capacity;
  }

  /** A part of a whole in {@link #FINEST} steps, rounded like a demand. */
  static long share(long part, long whole) {
    return Math.min(part, 2 * whole) * FINEST / whole;
  }

  Terms sum(List<Job> jobs, ToLongFunction<Job> amount) {
    return Job.sum(jobs, job -> down(amount.applyAsLong(job)));
  }
}
