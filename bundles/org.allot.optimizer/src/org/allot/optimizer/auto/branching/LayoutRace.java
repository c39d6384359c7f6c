package org.allot.optimizer.auto.branching;

import java.util.List;
import java.util.Optional;
import org.allot.optimizer.auto.instance.Feasibility;
import org.allot.optimizer.auto.instance.WorkBudget;
import org.allot.optimizer.auto.master.Context;

/**
 * Decides one layout by two searches in turns. {@link LargestFirst} wins where the hardware is too
 * small, and {@link CulpritsFirst} where a few rules are in conflict.
 */
final class LayoutRace {
  /** What a search gets at a time. Most layouts need less, and never start the second. */
  private static final long SLICE = WorkBudget.MILLISECOND / 10;

  /** Each thread decides the quicker cases for itself. */
  private static final long WORK_BEFORE_CLAIM = 3 * SLICE;

  private final LayoutCase layout;
  private boolean isClaimed;
  private boolean isForeign;
  private final Context context;
  private final Experience experience;

  private final Runner largest = new Runner(false);
  private final Runner culprits = new Runner(true);

  private final class Runner {
    private final boolean takesCulpritsFirst;
    private Optional<PlacementSearch> search = Optional.empty();
    private long spent;

    Runner(boolean takesCulpritsFirst) {
      this.takesCulpritsFirst = takesCulpritsFirst;
    }

    Feasibility run() {
      WorkBudget effort = context.effort();
      long before = effort.spent();
      if (search.isEmpty()) {
        search =
            Optional.of(
                new PlacementSearch(
                    context, experience, layout, takesCulpritsFirst, Optional.empty()));
      }
      Feasibility answer = effort.within(SLICE, search.get()::run);
      spent += effort.spent() - before;
      return answer;
    }
  }

  LayoutRace(Context context, Experience experience, LayoutCase layout) {
    this.context = context;
    this.experience = experience;
    this.layout = layout;
  }

  /** Whether another thread has the case. */
  boolean isForeign() {
    return isForeign;
  }

  List<Integer> key() {
    return layout.key();
  }

  /** Undecided if the effort ran out, or if it {@link #isForeign}. */
  Feasibility run() {
    while (!context.effort().isExhausted()) {
      if (!isClaimed && largest.spent + culprits.spent > WORK_BEFORE_CLAIM) {
        isClaimed = context.findings().claims.claim(layout.key(), experience);
        isForeign = !isClaimed;
        if (isForeign) {
          break;
        }
      }
      double share = experience.culpritShare();
      Runner next =
          (culprits.spent + SLICE) * (1 - share) < (largest.spent + SLICE) * share
              ? culprits
              : largest;
      Feasibility answer = next.run();
      if (answer != Feasibility.UNDECIDED) {
        // Also before the claim, since an earlier race of this case may have made it.
        if (answer == Feasibility.INFEASIBLE) {
          context.findings().claims.markRefuted(layout.key());
        }
        if (culprits.spent > 0 && largest.spent > 0) {
          experience.noteWinner(next == culprits);
        }
        return answer;
      }
    }
    return Feasibility.UNDECIDED;
  }
}
