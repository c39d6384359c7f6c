package org.allot.optimizer.thesis.branching;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.TreeMap;
import org.allot.optimizer.search.Search;
import org.allot.optimizer.thesis.master.ColumnGeneration;
import org.allot.optimizer.thesis.pattern.Restrictions;

/**
 * The best-first branch-and-price (4.4). Among equal bounds it takes the newest node, and dives.
 */
public final class ExactPhase {
  /** A pricing problem that needs more nodes gets easier by branching. */
  private static final ColumnGeneration.Patience INNER =
      new ColumnGeneration.Patience(5_000, Integer.MAX_VALUE, 0);

  private final Search search;
  private final ColumnGeneration generation;
  private final TreeMap<Long, Deque<TreeNode>> open = new TreeMap<>();

  /** The least bound of a node that neither SCIP could settle nor branching split. */
  private long undecided = Search.INFINITE;

  public ExactPhase(Search search, ColumnGeneration generation) {
    this.search = search;
    this.generation = generation;
  }

  public void run() {
    push(TreeNode.root(search, generation.master()));
    while (!open.isEmpty() && !search.shouldStop()) {
      Deque<TreeNode> best = open.firstEntry().getValue();
      TreeNode node = best.pop();
      if (best.isEmpty()) {
        open.pollFirstEntry();
      }
      node.restrictions(search, generation.master().decomposition())
          .ifPresent(restrictions -> process(node, restrictions));
      report(Search.INFINITE);
    }
  }

  private void process(TreeNode node, Restrictions restrictions) {
    search.countNode();
    ColumnGeneration.Outcome outcome =
        generation.solve(restrictions, node.bound(), node.center(), INNER, this::report);
    List<Decision> children = new Branching(restrictions, outcome.mixture()).children();
    if (children.isEmpty()) {
      outcome =
          generation.solve(
              restrictions,
              outcome.bound(),
              outcome.center(),
              ColumnGeneration.Patience.ENDLESS,
              this::report);
      children = new Branching(restrictions, outcome.mixture()).children();
    }
    if (outcome.bound() >= search.upperBound()) {
      return;
    }
    if (children.isEmpty()) {
      undecided = Math.min(undecided, outcome.bound());
    }
    for (int i = children.size() - 1; i >= 0; i--) {
      push(node.child(children.get(i), outcome));
    }
  }

  private void push(TreeNode node) {
    open.computeIfAbsent(node.bound(), bound -> new ArrayDeque<>()).push(node);
  }

  /** The global bound is the least of all nodes that are not closed. */
  private void report(long current) {
    long waiting = open.isEmpty() ? Search.INFINITE : open.firstKey();
    generation.report(Math.min(current, Math.min(waiting, undecided)));
  }
}
