package org.allot.optimizer.auto.master;

import java.util.Arrays;

/**
 * A condition on hardware. At some prices the tasks are worth {@code demand} in all, and one ECU of
 * kind b holds at most {@code values[b]} of it; so the ECUs together must be worth the demand.
 */
public record Cut(double[] values, double demand) {
  /** Far above the rounding error of the sums behind a cut, which have no negative terms. */
  public static final double MARGIN = 1e-9;

  /** The part of the demand that these ECUs can serve. */
  public double coverage(int[] counts) {
    double supply = 0;
    for (int b = 0; b < counts.length; b++) {
      supply += values[b] * counts[b];
    }
    return demand > 0 ? supply / demand : Double.POSITIVE_INFINITY;
  }

  public boolean refutes(int[] counts) {
    return coverage(counts) < 1 - MARGIN;
  }

  /** This cut and a multiple, not negative, of another. */
  Cut plus(double factor, Cut other) {
    double[] sum = new double[values.length];
    Arrays.setAll(sum, b -> values[b] + factor * other.values[b]);
    return new Cut(sum, demand + factor * other.demand);
  }
}
