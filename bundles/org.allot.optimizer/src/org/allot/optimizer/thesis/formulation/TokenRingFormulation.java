package org.allot.optimizer.thesis.formulation;

import java.util.List;
import org.allot.scip.Milp;
import org.allot.scip.Terms;

/** On a token ring, each message that is sent waits for one rotation of the token (5.2.1). */
public final class TokenRingFormulation implements Formulation {
  @Override
  public JobOrder constrain(ResourceRows resource) {
    Milp milp = resource.milp();
    List<Job> jobs = resource.jobs();
    // Rows may be left out, so the budget goes to the most urgent messages.
    for (Job job : jobs.subList(0, (int) Math.min(jobs.size(), resource.budget() / jobs.size()))) {
      RowScale scale = new RowScale(job.deadline());
      int wait = resource.addWait(job);
      // wait >= rotation - M (1 - sent) (5.34)
      double most = jobs.stream().mapToDouble(other -> scale.down(other.load())).sum();
      milp.addAtMost(
          scale.sum(jobs, Job::load).plus(most, job.chosen()).plus(-scale.size(), wait), most);
      // C + wait <= D (5.35)
      milp.addAtMost(
          new Terms().plus(scale.down(job.load()), job.chosen()).plus(scale.size(), wait),
          scale.size());
    }
    return JobOrder.BY_DEADLINE;
  }
}
