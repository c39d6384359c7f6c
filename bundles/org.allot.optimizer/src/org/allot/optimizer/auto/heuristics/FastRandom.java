package org.allot.optimizer.auto.heuristics;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Seeded random numbers for inner loops: the JDK's bounded draws divide, and logarithms are slow.
 */
final class FastRandom {
  private static final double[] EXPONENTIALS = new double[1024];

  static {
    Arrays.setAll(EXPONENTIALS, i -> -Math.log((i + 0.5) / EXPONENTIALS.length));
  }

  private final SplittableRandom random;

  FastRandom(long seed) {
    random = new SplittableRandom(seed);
  }

  /** From 0 to below the bound; 0 if that is 0. */
  int below(int bound) {
    return (int) ((random.nextLong() >>> Integer.SIZE) * bound >>> Integer.SIZE);
  }

  boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  /** An index, drawn in proportion to its weight; any if all are 0. */
  int weighted(double[] weights) {
    double total = 0;
    for (double weight : weights) {
      total += weight;
    }
    double left = total * uniform();
    for (int i = 0; i < weights.length; i++) {
      left -= weights[i];
      if (left < 0) {
        return i;
      }
    }
    return below(weights.length);
  }

  double uniform() {
    return random.nextDouble();
  }

  /** Exponentially distributed with mean 1. */
  double exponential() {
    return EXPONENTIALS[below(EXPONENTIALS.length)];
  }
}
