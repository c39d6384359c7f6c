package org.allot.optimizer.thesis.branching;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.allot.optimizer.search.Search;
import org.allot.optimizer.thesis.master.ColumnGeneration;
import org.allot.optimizer.thesis.master.Duals;
import org.allot.optimizer.thesis.master.Master;
import org.allot.optimizer.thesis.pattern.Decomposition;
import org.allot.optimizer.thesis.pattern.Restrictions;

/**
 * An open node of a tree.
 *
 * @param bound on the cost of its allocations that beat the incumbent
 * @param center the best duals of its parent
 */
public record TreeNode(List<Decision> decisions, long bound, Duals center) {
  public static TreeNode root(Search search, Master master) {
    return new TreeNode(List.of(), search.lowerBound(), master.fluidDuals());
  }

  public TreeNode child(Decision decision, ColumnGeneration.Outcome outcome) {
    return new TreeNode(
        Stream.concat(decisions.stream(), Stream.of(decision)).toList(),
        outcome.bound(),
        outcome.center());
  }

  /** Empty if it is plain that the node holds nothing cheaper than the incumbent. */
  public Optional<Restrictions> restrictions(Search search, Decomposition decomposition) {
    if (bound >= search.upperBound()) {
      return Optional.empty();
    }
    Restrictions restrictions = new Restrictions(decomposition);
    decisions.forEach(decision -> decision.applyTo(restrictions));
    return restrictions.propagate(search.upperBound())
        ? Optional.of(restrictions)
        : Optional.empty();
  }
}
