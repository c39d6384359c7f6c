package org.allot.optimizer;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import org.allot.timing.analysis.Analysis;

/**
 * The state of a run at the moment that something changed.
 *
 * @param nodes the tree nodes processed so far
 * @param lowerBound a global bound, which never falls
 * @param best the cheapest verified allocation so far
 */
public record SearchEvent(
    Kind kind,
    Phase phase,
    Duration elapsed,
    long nodes,
    long lowerBound,
    Optional<Analysis> best) {
  /** What changed. */
  public enum Kind {
    PHASE,
    NODE,
    BOUND,
    INCUMBENT,
    END
  }

  public OptionalLong cost() {
    return best.isPresent() ? OptionalLong.of(best.get().cost()) : OptionalLong.empty();
  }

  /** (cost - bound) / cost; 1 without an allocation. */
  public double gap() {
    return best.map(analysis -> gap(analysis.cost(), lowerBound)).orElse(1.0);
  }

  public static double gap(long cost, long lowerBound) {
    return cost <= lowerBound ? 0 : (double) (cost - lowerBound) / cost;
  }
}
