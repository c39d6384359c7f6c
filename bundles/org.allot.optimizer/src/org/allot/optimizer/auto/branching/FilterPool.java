package org.allot.optimizer.auto.branching;

import java.util.Iterator;
import java.util.LinkedList;
import org.allot.optimizer.auto.instance.WorkBudget;

/**
 * Prices that were found at nodes of one search. They hold at all its nodes, and trying them costs
 * far less than finding new ones.
 */
final class FilterPool {
  private static final int CAPACITY = 32;

  /** The most recently useful first. */
  private final LinkedList<PriceFilter> filters = new LinkedList<>();

  void add(PriceFilter filter) {
    filters.addFirst(filter);
    if (filters.size() > CAPACITY) {
      filters.removeLast();
    }
  }

  /** Applies them all. Unless one refutes the node, that goes on with the one that came closest. */
  boolean refutes(PartialPlacement placement, Bounding.Node node, WorkBudget effort) {
    double least = Double.POSITIVE_INFINITY;
    for (Iterator<PriceFilter> rest = filters.iterator(); rest.hasNext(); ) {
      PriceFilter filter = rest.next();
      effort.spend(10 + (long) placement.options.length * (2 + placement.cores) / 3);
      if (!filter.apply(placement)) {
        rest.remove();
        filters.addFirst(filter);
        return true;
      }
      if (filter.slack() < least) {
        least = filter.slack();
        node.filter = filter;
      }
    }
    return false;
  }
}
