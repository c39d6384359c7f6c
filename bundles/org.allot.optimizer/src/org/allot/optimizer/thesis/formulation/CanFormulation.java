package org.allot.optimizer.thesis.formulation;

import java.util.List;
import org.allot.scip.Milp;
import org.allot.scip.Terms;

/** The response time analysis of CAN, with every priority a variable (5.2.2). */
public final class CanFormulation implements Formulation {
  @Override
  public JobOrder constrain(ResourceRows resource) {
    List<Job> jobs = resource.jobs();
    if (PriorityLevels.entries(jobs.size(), jobs.size(), jobs.size()) > resource.budget()) {
      // Messages delay each other at least as much as preemptive tasks would.
      return resource.fallBack("CAN");
    }
    Milp milp = resource.milp();
    resource.limitDensities();
    PriorityLevels priorities =
        new PriorityLevels(resource, jobs.stream().map(List::of).toList(), 0);
    for (int level = 0; level < jobs.size(); level++) {
      Job job = jobs.get(level);
      RowScale scale = new RowScale(job.deadline());
      // B >= C of the message itself and of each one below it, if both are sent (5.44)
      Terms blocking = new Terms().plus(scale.size(), milp.addContinuous(0, 1, 0));
      milp.addAtMost(new Terms().plus(scale.down(job.load()), job.chosen()).plus(-1, blocking), 0);
      for (int other = 0; other < jobs.size(); other++) {
        if (jobs.get(other).load() > job.load()) {
          double load = scale.down(jobs.get(other).load());
          Terms blocks =
              priorities
                  .isAbove(level, other)
                  .plus(1, job.chosen())
                  .plus(1, jobs.get(other).chosen());
          milp.addAtMost(new Terms().plus(load, blocks).plus(-1, blocking), 2 * load);
        }
      }
      priorities.addResponse(level, blocking);
    }
    return priorities.order();
  }
}
