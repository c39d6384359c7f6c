package org.allot.optimizer.search;

import java.util.stream.IntStream;

/** Union-find on the numbers below a size. */
public final class DisjointSets {
  private final int[] parents;

  public DisjointSets(int size) {
    parents = IntStream.range(0, size).toArray();
  }

  public int size() {
    return parents.length;
  }

  public int root(int element) {
    int root = element;
    while (parents[root] != root) {
      parents[root] = parents[parents[root]];
      root = parents[root];
    }
    return root;
  }

  /** Returns whether they were apart. The root of the second stays one. */
  public boolean unite(int a, int b) {
    boolean wereApart = root(a) != root(b);
    parents[root(a)] = root(b);
    return wereApart;
  }
}
