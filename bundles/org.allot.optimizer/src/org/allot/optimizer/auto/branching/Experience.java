package org.allot.optimizer.auto.branching;

import org.allot.optimizer.MoveLimit;
import org.allot.optimizer.auto.master.Context;

/** What the placement searches of one thread keep from layout to layout, on any hardware. */
final class Experience {
  /** The least share of the work that a branching rule gets, however badly it has done. */
  private static final double LEAST_SHARE = 0.1;

  /** How much the latest race counts. */
  private static final double RECENCY = 0.1;

  final Symmetry symmetry;
  final Blame blame;
  private final Bounding afterLargest;
  private final Bounding afterCulprits;

  /** The part of the recent races that {@link CulpritsFirst} has won. */
  private double wins = 0.3;

  Experience(Context context) {
    symmetry = new Symmetry(context.instance(), context.search().moveLimit().map(MoveLimit::moves));
    blame = new Blame(context.instance().tasks);
    afterLargest = new Bounding(context);
    afterCulprits = new Bounding(context);
  }

  Bounding bounding(boolean takesCulpritsFirst) {
    return takesCulpritsFirst ? afterCulprits : afterLargest;
  }

  /** The share of a race's work that {@link CulpritsFirst} gets. */
  double culpritShare() {
    return Math.max(LEAST_SHARE, Math.min(1 - LEAST_SHARE, wins));
  }

  void noteWinner(boolean tookCulpritsFirst) {
    wins += RECENCY * ((tookCulpritsFirst ? 1 : 0) - wins);
  }
}
