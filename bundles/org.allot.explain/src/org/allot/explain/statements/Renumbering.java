package org.allot.explain.statements;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Maps the indices of a list to those of the list with some elements left out, and back. */
final class Renumbering {

  private final int[] survivors;

  Renumbering(int count, IntPredicate survives) {
    survivors = IntStream.range(0, count).filter(survives).toArray();
  }

  IntStream survivors() {
    return Arrays.stream(survivors);
  }

  int size() {
    return survivors.length;
  }

  boolean has(int original) {
    return forward(original) >= 0;
  }

  /** Negative for an element that is left out. */
  int forward(int original) {
    return Arrays.binarySearch(survivors, original);
  }

  /** Skips the elements that are left out. */
  List<Integer> forward(List<Integer> originals) {
    return originals.stream()
        .map(original -> forward(original))
        .filter(index -> index >= 0)
        .toList();
  }

  int back(int index) {
    return survivors[index];
  }
}
