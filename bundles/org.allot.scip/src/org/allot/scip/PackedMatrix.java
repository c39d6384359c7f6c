package org.allot.scip;

import java.util.Arrays;
import java.util.List;

/** Sparse vectors in the layout of SCIP's LP interface, with each index once per vector. */
final class PackedMatrix {
  final int[] starts;
  final int[] indices;
  final double[] values;
  int entries;

  /** An index outside {@code dimension} throws here, where native code would corrupt memory. */
  PackedMatrix(List<Terms> vectors, int dimension) {
    int capacity = 0;
    for (Terms vector : vectors) {
      capacity += vector.size;
    }
    starts = new int[vectors.size()];
    indices = new int[capacity];
    values = new double[capacity];
    int[] position = new int[dimension];
    Arrays.fill(position, -1);
    for (int v = 0; v < starts.length; v++) {
      starts[v] = entries;
      Terms vector = vectors.get(v);
      for (int i = 0; i < vector.size; i++) {
        int index = vector.indices[i];
        if (position[index] < starts[v]) {
          position[index] = entries;
          indices[entries++] = index;
        }
        values[position[index]] += vector.coefficients[i];
      }
    }
  }
}
