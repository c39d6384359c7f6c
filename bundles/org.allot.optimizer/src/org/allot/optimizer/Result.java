package org.allot.optimizer;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.allot.timing.analysis.Analysis;

/**
 * The outcome of a run.
 *
 * @param best the cheapest allocation found, verified
 * @param lowerBound no allocation costs less; without meaning when infeasible
 * @param notes where the method did less than its name says: sentences without a full stop
 */
public record Result(
    Status status, Optional<Analysis> best, long lowerBound, Duration elapsed, List<String> notes) {
  public Result {
    notes = List.copyOf(notes);
  }

  /** Without notes. */
  public Result(Status status, Optional<Analysis> best, long lowerBound, Duration elapsed) {
    this(status, best, lowerBound, elapsed, List.of());
  }
}
