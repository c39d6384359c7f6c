package org.allot.optimizer;

import org.allot.optimizer.search.Strategy;

/** The algorithm behind each method. */
final class Strategies {
  private Strategies() {}

  static Strategy of(Method method) {
    throw new UnsupportedOperationException("The method " + method.id() + " is not available");
  }
}
