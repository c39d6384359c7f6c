package org.allot.tradeoff;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.allot.optimizer.Query;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Problem;

/**
 * The figure that is traded against cost. Its values are numbered as levels, from 0 for the least
 * demanding. An allocation that reaches a level reaches all below it, so the least cost never falls
 * with the level.
 */
public abstract sealed class Axis permits ReserveAxis, MovesAxis {
  private final Problem problem;
  private final int easiest;
  private final int hardest;

  Axis(Problem problem, int easiest, int hardest) {
    this.problem = problem;
    this.easiest = easiest;
    this.hardest = hardest;
  }

  public final Problem problem() {
    return problem;
  }

  /** "reserve" or "moves". */
  public abstract String id();

  /** "31 %" or "2", for a scale or a column. */
  public abstract String format(int value);

  /** "31 %" or "2 moves". */
  public abstract String describe(int value);

  /** "a reserve above 31 %" or "fewer than 2 moves". */
  public abstract String describeBeyond(int value);

  /** What moves are counted from; empty for the reserve. */
  public abstract Optional<Baseline> baseline();

  /** The model's own reserve, or the moves of all tasks that can count. */
  public final int easiest() {
    return easiest;
  }

  public final int hardest() {
    return hardest;
  }

  final int topLevel() {
    return levelOf(hardest);
  }

  final int levelOf(int value) {
    return Math.abs(value - easiest);
  }

  final int valueAt(int level) {
    return easiest + Integer.signum(hardest - easiest) * level;
  }

  /** Rises with the level, by equal steps for differences that matter equally. */
  abstract double position(int level);

  /** With {@link #queryAt}, it admits the allocations that reach the level. */
  abstract Problem problemAt(int level);

  abstract Query queryAt(int level);

  /** What a search at any level may start from. */
  abstract List<Allocation> starts();

  /**
   * A valid allocation as it is to be shown, with the level that it reaches.
   *
   * @param known a level that it is known to reach, which is all that it gets if cut short
   */
  abstract Rated rate(Analysis valid, int known, BooleanSupplier stop);

  record Rated(Analysis analysis, int level) {}
}
