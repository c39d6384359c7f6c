package org.allot.optimizer.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.allot.optimizer.auto.instance.WorkBudget;

/** Shares the work of one thread among searches that go step by step. */
final class Turns {
  private final WorkBudget effort;
  private final List<Activity> activities = new ArrayList<>();

  private static final class Activity {
    final Runnable step;
    final DoubleSupplier share;

    /** The work that it has had, each part divided by the share of its time. */
    double progress;

    Activity(Runnable step, DoubleSupplier share) {
      this.step = step;
      this.share = share;
    }
  }

  Turns(WorkBudget effort) {
    this.effort = effort;
  }

  /** The share is what the search is due just now, and 0 while it has nothing to do. */
  void add(Runnable step, DoubleSupplier share) {
    activities.add(new Activity(step, share));
  }

  boolean isEmpty() {
    return activities.isEmpty();
  }

  /** Gives a turn to the search that is furthest behind its share, or else to the first. */
  void next() {
    Activity next = activities.get(0);
    double nextShare = 0;
    for (Activity activity : activities) {
      // Other threads change the shares, so each is read once.
      double share = activity.share.getAsDouble();
      if (share > 0 && (nextShare == 0 || activity.progress < next.progress)) {
        next = activity;
        nextShare = share;
      }
    }
    long before = effort.spent();
    double now = next.progress;
    next.step.run();
    next.progress += nextShare > 0 ? (1 + effort.spent() - before) / nextShare : 0;
    // Who has had nothing to do does not make up for it later.
    activities.forEach(other -> other.progress = Math.max(other.progress, now));
  }
}
