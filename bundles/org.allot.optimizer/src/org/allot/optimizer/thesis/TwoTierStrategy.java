package org.allot.optimizer.thesis;

import org.allot.optimizer.search.Search;
import org.allot.optimizer.search.Strategy;
import org.allot.optimizer.thesis.formulation.WorkloadFormulation;

/** The two-tier heuristic as a method of its own (6.2). */
public final class TwoTierStrategy implements Strategy {
  @Override
  public void run(Search search) {
    if (search.options().boundOnly()) {
      new BranchAndPrice(new WorkloadFormulation()).run(search);
    } else {
      Groundwork.lay(search).ifPresent(groundwork -> groundwork.twoTier(search, true));
    }
  }
}
