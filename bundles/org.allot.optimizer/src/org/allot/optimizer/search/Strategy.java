package org.allot.optimizer.search;

/**
 * An algorithm that reports allocations and bounds to a search until it is done or told to stop.
 */
@FunctionalInterface
public interface Strategy {
  void run(Search search);
}
