package org.allot.optimizer.thesis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.allot.optimizer.Phase;
import org.allot.optimizer.search.Search;
import org.allot.optimizer.thesis.heuristics.TwoTier;
import org.allot.optimizer.thesis.pattern.Decomposition;
import org.allot.optimizer.thesis.pattern.Restrictions;
import org.allot.optimizer.thesis.pricing.HardwareRows;
import org.allot.optimizer.thesis.pricing.PricingAnswer;
import org.allot.scip.Effort;
import org.allot.scip.Milp;
import org.allot.timing.policy.Cancellation;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Problem;

/**
 * What every method of the thesis establishes first: the contradictions and the bounds that take no
 * search.
 *
 * @param root the restrictions of the problem itself, propagated
 * @param cheapest hardware without tasks that obeys the rules
 */
record Groundwork(Restrictions root, List<Ecu> cheapest) {
  /** Empty if the run is over, be it by a proof of infeasibility or by the clock. */
  static Optional<Groundwork> lay(Search search) {
    Problem problem = search.problem();
    Decomposition decomposition = new Decomposition(problem);
    Restrictions root = new Restrictions(decomposition);
    if (!root.propagate(Search.INFINITE)) {
      search.raiseLowerBound(Search.INFINITE);
      return Optional.empty();
    }
    List<Ecu> cheapest = new ArrayList<>();
    try (Milp milp = new Milp(Effort.FAST, search::shouldStop)) {
      for (int s = 0; s < problem.subsystems().size(); s++) {
        Cancellation.poll();
        PricingAnswer answer = HardwareRows.cheapest(milp, root, s);
        if (answer.bound() == Double.POSITIVE_INFINITY) {
          search.raiseLowerBound(Search.INFINITE);
        }
        if (answer.patterns().isEmpty()) {
          return Optional.empty();
        }
        cheapest.addAll(answer.patterns().get(0).ecus());
      }
    }
    double fluid =
        IntStream.range(0, problem.tasks().size()).mapToDouble(decomposition::fluidCost).sum();
    search.raiseLowerBound(Math.max(root.counts().leastCost(), search.costs().lift(fluid)));
    return search.shouldStop() ? Optional.empty() : Optional.of(new Groundwork(root, cheapest));
  }

  /** Runs the two-tier heuristic, and returns its allocations, whole or partial. */
  List<Allocation> twoTier(Search search, boolean alone) {
    search.enter(alone ? Phase.HEURISTIC : Phase.START);
    return new TwoTier(search, root, cheapest, alone).run();
  }
}
