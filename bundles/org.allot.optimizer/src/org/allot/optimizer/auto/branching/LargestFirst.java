package org.allot.optimizer.auto.branching;

import org.allot.optimizer.auto.instance.Instance;
import org.allot.optimizer.auto.master.Context;

/** Places the large tasks with few options first, which suits hardware that is nearly full. */
final class LargestFirst implements BranchingRule {
  /** A task is placed earlier if it can use up much of a chain's budget. */
  private static final double STRAIN = 3;

  /** And if other tasks of its chains are placed, so that a late chain shows early. */
  private static final double COMPANY = 0.4;

  private final Instance instance;
  private final double[] sizes;

  LargestFirst(Context context, PartialPlacement placement) {
    instance = context.instance();
    sizes = new double[instance.tasks];
    for (int task = 0; task < sizes.length; task++) {
      for (int core = 0; core < placement.cores; core++) {
        sizes[task] +=
            placement.allows(task, core)
                ? context.resources().size(placement.type(core), task) / placement.options[task]
                : 0;
      }
      double strain = 0;
      for (int chain : instance.chainsOfTask[task]) {
        strain += instance.limits[task] / (1.0 + instance.chainBudgets[chain]);
      }
      sizes[task] *= 1 + STRAIN * strain;
    }
  }

  @Override
  public Branch next(PartialPlacement placement, Regret regret) {
    int critical = -1;
    double highest = -1;
    for (int task = 0; task < sizes.length; task++) {
      double urgency = placement.isOpen(task) ? urgency(placement, task) : -1;
      if (urgency > highest) {
        highest = urgency;
        critical = task;
      }
    }
    return new Branch(critical, regret.bestCore(placement, critical), true);
  }

  double urgency(PartialPlacement placement, int task) {
    int placed = 0;
    for (int chain : instance.chainsOfTask[task]) {
      for (int member : instance.tasksOfChain[chain]) {
        placed += placement.isOpen(member) ? 0 : 1;
      }
    }
    int options = placement.options[task];
    return (sizes[task] + (options == 1 ? 1e6 : 0)) / options * (1 + COMPANY * placed);
  }
}
