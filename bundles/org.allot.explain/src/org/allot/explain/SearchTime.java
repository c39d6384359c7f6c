package org.allot.explain;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.LongPredicate;
import org.allot.optimizer.Method;
import org.allot.optimizer.Options;
import org.allot.optimizer.Result;
import org.allot.optimizer.Status;
import org.allot.optimizer.run.Optimizer;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Limits;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Subsystem;

/** Time for runs of the optimizer. */
final class SearchTime {

  /** A first try at a question; those that stay open get more in a later round. */
  static final double FIRST_TRY_SECONDS = 0.5;

  static final double GROWTH = 4;

  private final Options options;
  private final BooleanSupplier cancelled;
  private final long start = System.nanoTime();
  private final double seconds;

  /** Of the options, the time limit, the threads and the seed count. */
  SearchTime(Options given, BooleanSupplier cancelled) {
    this(given, cancelled, given.timeLimit().getSeconds() + given.timeLimit().getNano() / 1e9);
  }

  private SearchTime(Options given, BooleanSupplier cancelled, double seconds) {
    // The other methods prove less, or far more slowly.
    options =
        given.withMethod(Method.AUTO).withPhases(true, true, true).withBoundOnly(false).withGap(0);
    this.cancelled = cancelled;
    this.seconds = seconds;
  }

  /** A share of the time that is left. What it does not use stays here. */
  SearchTime share(double fraction) {
    return new SearchTime(options, cancelled, fraction * secondsLeft());
  }

  double secondsLeft() {
    return Math.max(0, seconds - (System.nanoTime() - start) / 1e9);
  }

  boolean isSpent() {
    return secondsLeft() == 0 || cancelled.getAsBoolean();
  }

  /** Looks for the cheapest allocation, until one is found whose cost is {@code enough}. */
  Result minimize(Problem problem, List<Allocation> starts, double limit, LongPredicate enough) {
    // Without maxEcus a problem can outgrow what the optimizer accepts.
    long ecus = problem.subsystems().stream().mapToLong(Subsystem::maxEcus).sum();
    if (isSpent() || ecus > Limits.MAX_ECUS) {
      return new Result(Status.UNKNOWN, Optional.empty(), 0, Duration.ZERO);
    }
    AtomicLong cost = new AtomicLong(-1);
    return Optimizer.optimize(
        problem,
        options.withTimeLimit(Duration.ofNanos((long) (Math.min(limit, secondsLeft()) * 1e9))),
        starts,
        event -> event.cost().ifPresent(cost::set),
        () -> cancelled.getAsBoolean() || cost.get() >= 0 && enough.test(cost.get()));
  }

  /** Looks for any allocation. */
  Result satisfy(Problem problem, List<Allocation> starts, double limit) {
    return minimize(problem, starts, limit, cost -> true);
  }
}
