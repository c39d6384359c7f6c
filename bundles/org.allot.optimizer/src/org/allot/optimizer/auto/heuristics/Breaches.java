package org.allot.optimizer.auto.heuristics;

import java.util.Arrays;
import org.allot.optimizer.auto.instance.Ties;

/** Counts the {@link Ties} that are broken while tasks change places. */
final class Breaches {
  private final Ties ties;

  /** By task. */
  private final int[] places;

  /** By task: its neighbours in its party, along a ring. */
  private final int[][] neighbours;

  /** Neighbours in different places, and rivals in the same. */
  private int count;

  /** Moves write to {@code places}. */
  Breaches(Ties ties, int[] places) {
    this.ties = ties;
    this.places = places;
    neighbours = new int[places.length][];
    Arrays.fill(neighbours, new int[0]);
    for (int party = 0; party < places.length && ties.exist; party++) {
      int[] members = ties.membersOfParty[party];
      for (int i = 0; i < members.length && members.length > 1; i++) {
        int[] both = {
          members[(i + 1) % members.length], members[(i + members.length - 1) % members.length]
        };
        neighbours[members[i]] = Arrays.copyOf(both, Math.min(2, members.length - 1));
      }
    }
    for (int task = 0; task < places.length && ties.exist; task++) {
      count += of(task);
    }
    count /= 2;
  }

  int count() {
    return count;
  }

  int[] neighboursOf(int task) {
    return neighbours[task];
  }

  void move(int task, int place) {
    count -= of(task);
    places[task] = place;
    count += of(task);
  }

  int of(int task) {
    int found = 0;
    for (int neighbour : neighbours[task]) {
      found += places[neighbour] != places[task] ? 1 : 0;
    }
    int own = ties.partyOfTask[task];
    for (int[] rivalry : ties.rivalries[own]) {
      for (int party : rivalry) {
        for (int rival : ties.membersOfParty[party]) {
          found += party != own && places[rival] == places[task] ? 1 : 0;
        }
      }
    }
    return found;
  }
}
