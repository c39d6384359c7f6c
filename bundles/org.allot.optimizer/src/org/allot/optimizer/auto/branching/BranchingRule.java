package org.allot.optimizer.auto.branching;

/** What a {@link PlacementSearch} decides next. */
interface BranchingRule {
  /** A task goes on a core, or into the subsystem of that core. */
  record Branch(int task, int core, boolean isExact) {}

  /** For a placement with an open task, given how much each core would cost a task. */
  Branch next(PartialPlacement placement, Regret regret);

  /** Takes note that a branch, or its opposite, has failed at once. */
  default void blame(Branch branch, PartialPlacement placement) {}

  /** Whether the search should start again from its root, which it asks after each failure. */
  default boolean restarts() {
    return false;
  }

  /** The less, the more promising a core is for a task. */
  @FunctionalInterface
  interface Regret {
    double of(int task, int core);

    default int bestCore(PartialPlacement placement, int task) {
      int best = -1;
      double least = 0;
      for (int core = 0; core < placement.cores; core++) {
        if (placement.allows(task, core)) {
          double regret = of(task, core);
          if (best < 0 || regret < least) {
            best = core;
            least = regret;
          }
        }
      }
      return best;
    }
  }
}
