package org.allot.optimizer.auto.instance;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;

/** Large sets of parties that need pairwise different places, however the rules spell that. */
final class Cliques {
  /** Of all that are found, the largest. */
  private static final int MOST_CLIQUES = 32;

  /** Beyond this many rules, only the first are grown. */
  private static final int MOST_SEEDS = 2000;

  private Cliques() {}

  /** Grows each stated set greedily, and keeps those of three or more. */
  static int[][] of(int[][] sets, int parties) {
    Map<Integer, BitSet> rivals = new HashMap<>();
    for (int[] set : sets) {
      BitSet members = members(set);
      Arrays.stream(set)
          .forEach(party -> rivals.computeIfAbsent(party, p -> new BitSet()).or(members));
    }
    return Arrays.stream(sets)
        .limit(MOST_SEEDS)
        .map(set -> grown(set, rivals, parties))
        .filter(clique -> clique.cardinality() > 2)
        .distinct()
        .sorted(Comparator.comparingInt(clique -> -clique.cardinality()))
        .limit(MOST_CLIQUES)
        .map(clique -> clique.stream().toArray())
        .toArray(int[][]::new);
  }

  private static BitSet members(int[] set) {
    BitSet members = new BitSet();
    Arrays.stream(set).forEach(members::set);
    return members;
  }

  private static BitSet grown(int[] set, Map<Integer, BitSet> rivals, int parties) {
    BitSet clique = new BitSet();
    clique.set(0, set.length == 0 ? 0 : parties);
    Arrays.stream(set).forEach(party -> clique.and(rivals.get(party)));
    for (int party = clique.nextSetBit(0); party >= 0; party = clique.nextSetBit(party + 1)) {
      clique.and(rivals.get(party));
    }
    return clique;
  }
}
