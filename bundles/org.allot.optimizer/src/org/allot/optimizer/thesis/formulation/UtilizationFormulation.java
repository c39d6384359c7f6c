package org.allot.optimizer.thesis.formulation;

import org.allot.scip.Milp;
import org.allot.scip.Terms;

/**
 * The bound of Liu and Layland in the steps of table 5.1 (5.1.5.1), on C / D. It is sufficient but
 * not necessary, so it loses schedulable sets.
 */
public final class UtilizationFormulation implements Formulation {
  /** The numbers of tasks at which the bound, rounded down to a percent, falls. */
  private static final int[] STEPS = {2, 3, 4, 5, 6, 7, 10, 15, 36};

  @Override
  public JobOrder constrain(ResourceRows resource) {
    Milp milp = resource.milp();

    int jobs = resource.jobs().size();
    Terms load = Job.sum(resource.jobs(), job -> RowScale.share(job.load(), job.deadline()));
    Terms count = new Terms();
    resource.jobs().forEach(job -> count.plus(1, job.chosen()));
    for (int i = 0; i < STEPS.length && STEPS[i] <= jobs; i++) {
      // So many tasks reach the step (5.14), which lowers the bound (5.15).
      int reached = milp.addBinary(0);
      milp.addAtMost(new Terms().plus(1, count).plus(STEPS[i] - 1 - jobs, reached), STEPS[i] - 1);
      load.plus(RowScale.FINEST / 100 * (percent(STEPS[i] - 1) - percent(STEPS[i])), reached);
    }
    milp.addAtMost(load.plus(-RowScale.FINEST, resource.installed()), 0);
    return JobOrder.BY_DEADLINE;
  }

  private static double percent(int tasks) {
    return Math.floor(100 * tasks * (Math.pow(2, 1.0 / tasks) - 1));
  }

  @Override
  public boolean isComplete() {
    return false;
  }
}
