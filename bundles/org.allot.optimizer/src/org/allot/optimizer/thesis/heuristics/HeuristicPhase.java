package org.allot.optimizer.thesis.heuristics;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.allot.optimizer.search.Search;
import org.allot.optimizer.thesis.branching.Decision;
import org.allot.optimizer.thesis.branching.TreeNode;
import org.allot.optimizer.thesis.master.ColumnGeneration;
import org.allot.optimizer.thesis.master.Mixture;
import org.allot.optimizer.thesis.pattern.Restrictions;

/**
 * A depth-first search that leaves its nodes early and deploys a whole pattern at a time (4.6.3).
 * Its tree is incomplete, so only its root bounds the cost.
 */
public final class HeuristicPhase {
  private static final int MOST_NODES = 40;
  private static final int MOST_SOLUTIONS = 3;
  private static final int CHILDREN = 3;
  private static final ColumnGeneration.Patience PATIENCE =
      new ColumnGeneration.Patience(200, 5, 0.05);

  private HeuristicPhase() {}

  public static void run(Search search, ColumnGeneration generation) {
    Deque<TreeNode> open = new ArrayDeque<>(List.of(TreeNode.root(search, generation.master())));
    int nodes = 0;
    int solutions = 0;
    while (!open.isEmpty()
        && nodes < MOST_NODES
        && solutions < MOST_SOLUTIONS
        && !search.shouldStop()) {
      TreeNode node = open.pop();
      Optional<Restrictions> restrictions =
          node.restrictions(search, generation.master().decomposition());
      if (restrictions.isEmpty()) {
        continue;
      }
      nodes++;
      search.countNode();
      long before = search.upperBound();
      LongConsumer progress = node.decisions().isEmpty() ? generation::report : bound -> {};
      ColumnGeneration.Outcome outcome =
          generation.solve(restrictions.get(), node.bound(), node.center(), PATIENCE, progress);
      solutions += search.upperBound() < before ? 1 : 0;
      List<Decision> children = children(restrictions.get(), outcome.mixture());
      for (int i = children.size() - 1; i >= 0; i--) {
        open.push(node.child(children.get(i), outcome));
      }
    }
  }

  /** The heaviest patterns that would still decide something. */
  private static List<Decision> children(Restrictions node, Mixture mixture) {
    return mixture.shares().stream()
        .map(Mixture.Share::pattern)
        .filter(pattern -> !pattern.tasks().stream().allMatch(node::isPlaced))
        .<Decision>map(
            pattern ->
                new Decision.Deploy(pattern.tasks().stream().boxed().toList(), pattern.block()))
        .distinct()
        .limit(CHILDREN)
        .toList();
  }
}
