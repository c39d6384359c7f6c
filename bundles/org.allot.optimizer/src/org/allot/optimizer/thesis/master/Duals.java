package org.allot.optimizer.thesis.master;

import java.util.Arrays;

/** Dual values of the master's rows, with the Lagrangian bound that they give, in cost units. */
public record Duals(double[] values, double bound) {
  /** The point that has {@code weight} of these values, and the rest of the others. */
  double[] mix(double weight, double[] others) {
    double[] mixed = new double[values.length];
    Arrays.setAll(mixed, row -> weight * values[row] + (1 - weight) * others[row]);
    return mixed;
  }
}
