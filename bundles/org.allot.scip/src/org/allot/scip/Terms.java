package org.allot.scip;

import java.util.Arrays;

/** A sparse vector under construction: a sum of coefficients times variables, or an LP column. */
public final class Terms {
  int[] indices = new int[8];
  double[] coefficients = new double[8];
  int size;

  /** Adds a term and returns this. Zeros are dropped; terms with the same index add up. */
  public Terms plus(double coefficient, int index) {
    if (!Double.isFinite(coefficient)) {
      throw new IllegalArgumentException("coefficient " + coefficient);
    }
    if (coefficient == 0) {
      return this;
    }
    if (size == indices.length) {
      indices = Arrays.copyOf(indices, 2 * size);
      coefficients = Arrays.copyOf(coefficients, 2 * size);
    }
    indices[size] = index;
    coefficients[size++] = coefficient;
    return this;
  }

  /** Adds a multiple of another sum and returns this. */
  public Terms plus(double factor, Terms other) {
    int count = other.size;
    for (int i = 0; i < count; i++) {
      plus(factor * other.coefficients[i], other.indices[i]);
    }
    return this;
  }

  /** The scalar product with a dense vector. */
  public double dot(double[] values) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += coefficients[i] * values[indices[i]];
    }
    return sum;
  }

  public boolean isEmpty() {
    return size == 0;
  }
}
