package org.allot.optimizer.auto.heuristics;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Seeded random numbers for inner loops: the JDK's bounded draws divide, and logarithms are slow.
 */
final class Dice {
  private static final double[] EXPONENTIALS = new double[1024];

  static {
    Arrays.setAll(EXPONENTIALS, i -> -Math.log((i + 0.5) / EXPONENTIALS.length));
  }

  private final SplittableRandom random;

  Dice(long seed) {
    random = new SplittableRandom(seed);
  }

  /** From 0 to below the bound; 0 if that is 0. */
  int below(int bound) {
    return (int) ((random.nextLong() >>> Integer.SIZE) * bound >>> Integer.SIZE);
  }

  boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  double uniform() {
    return random.nextDouble();
  }

  /** Exponentially distributed with mean 1. */
  double exponential() {
    return EXPONENTIALS[below(EXPONENTIALS.length)];
  }
}
