package org.allot.optimizer.auto.branching;

import org.allot.optimizer.auto.instance.Instance;
import org.allot.optimizer.auto.master.Context;

/**
 * Decides first what has most {@link Blame}, so that bystanders do not multiply a conflict. Where
 * the subsystem of a task matters to others, that is a decision of its own, before its core.
 */
final class CulpritsFirst implements BranchingRule {
  private static final int FIRST_RESTART = 30;
  private static final double RESTART_GROWTH = 1.5;

  private final Instance instance;
  private final Blame blame;
  private final LargestFirst sizes;
  private double patience = FIRST_RESTART;
  private long failures;

  CulpritsFirst(Context context, PartialPlacement placement, Blame blame) {
    instance = context.instance();
    this.blame = blame;
    sizes = new LargestFirst(context, placement);
  }

  @Override
  public Branch next(PartialPlacement placement, Regret regret) {
    int critical = -1;
    double highest = -1;
    for (int task = 0; task < instance.tasks; task++) {
      if (placement.isOpen(task)) {
        double urgency = sizes.urgency(placement, task) * (1 + blame.ofCore(task));
        if (needsHome(placement, task)) {
          urgency = Math.max(urgency, (1 + blame.ofHome(task)) / placement.options[task]);
        }
        if (urgency > highest) {
          highest = urgency;
          critical = task;
        }
      }
    }
    return new Branch(
        critical, regret.bestCore(placement, critical), !needsHome(placement, critical));
  }

  private boolean needsHome(PartialPlacement placement, int task) {
    return placement.homeOf(task) == PartialPlacement.NOWHERE
        && (instance.messagesOfTask[task].length > 0 || instance.subsystemTies.binds(task));
  }

  @Override
  public void blame(Branch branch, PartialPlacement placement) {
    failures++;
    blame.add(branch.task(), branch.isExact());
    for (int task = 0; task < instance.tasks; task++) {
      if (placement.options[task] == 0 && task != branch.task()) {
        blame.add(task, !needsHome(placement, task) || branch.isExact());
        break;
      }
    }
  }

  @Override
  public boolean restarts() {
    if (failures < patience) {
      return false;
    }
    failures = 0;
    patience *= RESTART_GROWTH;
    return true;
  }
}
