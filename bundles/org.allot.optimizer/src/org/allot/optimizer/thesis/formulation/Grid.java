package org.allot.optimizer.thesis.formulation;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.allot.scip.Terms;

/**
 * Turns times or bytes into whole numbers small enough that the solver's tolerance cannot confuse
 * two of them. A small capacity is kept as it is. Otherwise demands round down and supplies up, so
 * a row never loses a true solution; the exact check removes the false ones that it gains.
 */
public record Grid(long capacity) {
  private static final long FINEST = 100_000;

  /** Keeps a quotient that is a whole number from being rounded to its neighbour. */
  private static final double NOISE = 1e-9;

  /** For rows whose amounts are shares of its capacity. */
  static final Grid SHARES = new Grid(FINEST);

  /** The capacity in steps. */
  double size() {
    return Math.min(capacity, FINEST);
  }

  /** Steps of a demand. One beyond the capacity only has to stay beyond it. */
  double down(double amount) {
    return Math.min(2 * size(), Math.floor(amount * size() / capacity + NOISE));
  }

  double up(double amount) {
    return Math.ceil(amount * size() / capacity - NOISE);
  }

  Terms sum(List<Job> jobs, ToDoubleFunction<Job> amount) {
    Terms sum = new Terms();
    jobs.forEach(job -> sum.plus(down(amount.applyAsDouble(job)), job.chosen()));
    return sum;
  }
}
