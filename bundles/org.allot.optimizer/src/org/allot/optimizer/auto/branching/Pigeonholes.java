package org.allot.optimizer.auto.branching;

import java.util.function.IntUnaryOperator;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.optimizer.auto.instance.Ties;

/** Counts the places that are left to tasks which all need different ones. */
final class Pigeonholes {
  private Pigeonholes() {}

  /** False proves that the placement cannot be completed. */
  static boolean suffice(Instance instance, PartialPlacement placement) {
    return suffice(instance.subsystemTies, placement, core -> placement.subsystemOfCore[core])
        && suffice(instance.ecuTies, placement, core -> placement.ecuOfCore[core])
        && suffice(instance.coreTies, placement, core -> core);
  }

  /** The cores of a place are numbered in a row, and a party like one of its tasks. */
  private static boolean suffice(Ties ties, PartialPlacement placement, IntUnaryOperator placeOf) {
    for (int[] clique : ties.cliques) {
      int places = 0;
      int last = -1;
      for (int core = 0; core < placement.cores && places < clique.length; core++) {
        for (int i = 0; i < clique.length && placeOf.applyAsInt(core) != last; i++) {
          if (placement.allows(clique[i], core)) {
            last = placeOf.applyAsInt(core);
            places++;
          }
        }
      }
      if (places < clique.length) {
        return false;
      }
    }
    return true;
  }
}
