package org.allot.optimizer.auto.branching;

import java.util.List;
import org.allot.optimizer.MoveLimit;
import org.allot.optimizer.Moves;
import org.allot.optimizer.auto.instance.Indices;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.timing.problem.Place;

/** Keeps a placement within a limit on moves, and says where a task would stay. */
final class MoveFilter {
  private final MoveLimit limit;
  private final PartialPlacement placement;
  private final List<Place> places;
  private final int[][] coresOfEcu;
  private int[] heirs = {};

  MoveFilter(
      MoveLimit limit, Instance instance, Layouts.Layout layout, PartialPlacement placement) {
    this.limit = limit;
    this.placement = placement;
    places = instance.places(layout.sites());
    coresOfEcu =
        Indices.transpose(
            placement.cores, places.size(), core -> new int[] {placement.ecuOfCore[core]});
  }

  /** False proves that every completion of the placement moves too many tasks. */
  boolean holds() {
    Moves.Heirs best = limit.moves().heirs(places, this::mayBeOn);
    heirs = best.ecus();
    return best.moves() <= limit.most();
  }

  private boolean mayBeOn(int task, int ecu) {
    for (int core : coresOfEcu[ecu]) {
      if (placement.allows(task, core)) {
        return true;
      }
    }
    return false;
  }

  /** Under the names of the last {@link #holds}. */
  boolean stays(int task, int core) {
    int origin = limit.moves().originOf(task);
    return origin != Moves.NOWHERE && heirs[origin] == placement.ecuOfCore[core];
  }
}
