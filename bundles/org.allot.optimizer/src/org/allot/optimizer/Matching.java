package org.allot.optimizer;

import java.util.Arrays;
import org.allot.timing.policy.Cancellation;

/** A matching of the greatest weight between rows and columns, by the Hungarian method. */
final class Matching {
  static final int NONE = -1;

  private Matching() {}

  /** By row: its column, or {@link #NONE}. Weights are not negative, and 0 matches nothing. */
  static int[] heaviest(int[][] weights, int columns) {
    int rows = weights.length;
    int width = Math.max(rows, columns);
    int[] rowPrices = new int[rows];
    int[] columnPrices = new int[width + 1];
    int[] rowOfColumn = new int[width + 1];
    Arrays.fill(rowOfColumn, NONE);
    for (int row = 0; row < rows; row++) {
      Cancellation.poll();
      rowOfColumn[width] = row;
      augment(weights, columns, rowPrices, columnPrices, rowOfColumn);
    }
    int[] matched = new int[rows];
    Arrays.fill(matched, NONE);
    for (int column = 0; column < columns; column++) {
      if (rowOfColumn[column] != NONE && weights[rowOfColumn[column]][column] > 0) {
        matched[rowOfColumn[column]] = column;
      }
    }
    return matched;
  }

  /** Follows the cheapest alternating path from the last column, which holds the new row. */
  private static void augment(
      int[][] weights, int columns, int[] rowPrices, int[] columnPrices, int[] rowOfColumn) {
    int root = rowOfColumn.length - 1;
    int[] slack = new int[root];
    Arrays.fill(slack, Integer.MAX_VALUE);
    int[] previous = new int[root];
    boolean[] reached = new boolean[root + 1];
    int current = root;
    while (rowOfColumn[current] != NONE) {
      reached[current] = true;
      int row = rowOfColumn[current];
      int next = NONE;
      for (int column = 0; column < root; column++) {
        int reduced =
            -(column < columns ? weights[row][column] : 0) - rowPrices[row] - columnPrices[column];
        if (!reached[column] && reduced < slack[column]) {
          slack[column] = reduced;
          previous[column] = current;
        }
        next = !reached[column] && (next == NONE || slack[column] < slack[next]) ? column : next;
      }
      int step = slack[next];
      for (int column = 0; column <= root; column++) {
        if (reached[column]) {
          rowPrices[rowOfColumn[column]] += step;
          columnPrices[column] -= step;
        } else {
          slack[column] -= step;
        }
      }
      current = next;
    }
    for (; current != root; current = previous[current]) {
      rowOfColumn[current] = rowOfColumn[previous[current]];
    }
  }
}
