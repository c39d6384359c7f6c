package org.allot.optimizer.auto.heuristics;

import java.util.Optional;
import org.allot.optimizer.MoveLimit;
import org.allot.optimizer.Moves;
import org.allot.optimizer.auto.instance.Indices;
import org.allot.optimizer.auto.instance.Instance;

/**
 * The rules on the very ECU or core of a task during local search: its ties, and a limit on moves.
 */
final class SeatRules {
  /** What a move too many counts, where a broken tie counts 1. */
  private static final double MOVE = 0.25;

  /** Whether there are any. */
  final boolean exist;

  private final Seating seating;
  private final Breaches onEcus;
  private final Breaches onCores;

  /** By task: the ECU on which it counts as not moved; {@link Moves#NOWHERE} if there is none. */
  private final int[] homeEcus;

  /** By task. */
  private final boolean[] isAway;

  private final Optional<Moves> moves;

  /** The moves beyond the limit; negative while some are left. */
  private int excessMoves;

  SeatRules(Instance instance, Seating seating, Optional<MoveLimit> limit) {
    this.seating = seating;
    int[] ecuOfTask = seating.places(core -> seating.cores[core].ecu);
    onEcus = new Breaches(instance.ecuTies, ecuOfTask);
    onCores = new Breaches(instance.coreTies, seating.coreOfTask.clone());
    moves = limit.map(MoveLimit::moves);
    exist = instance.ecuTies.exist || instance.coreTies.exist || limit.isPresent();
    homeEcus = Indices.filled(instance.tasks, Moves.NOWHERE);
    isAway = new boolean[instance.tasks];
    if (limit.isPresent()) {
      Moves reference = limit.get().moves();
      int[] heirs =
          reference
              .heirs(instance.places(seating.sites), (task, ecu) -> ecuOfTask[task] == ecu)
              .ecus();
      excessMoves = -limit.get().most();
      for (int task = 0; task < homeEcus.length; task++) {
        homeEcus[task] =
            reference.originOf(task) == Moves.NOWHERE
                ? Moves.NOWHERE
                : heirs[reference.originOf(task)];
        noteEcu(task, ecuOfTask[task]);
      }
    }
  }

  void move(int task, int core) {
    onEcus.move(task, seating.cores[core].ecu);
    onCores.move(task, core);
    if (moves.isPresent()) {
      noteEcu(task, seating.cores[core].ecu);
    }
  }

  private void noteEcu(int task, int ecu) {
    excessMoves -= isAway[task] ? 1 : 0;
    isAway[task] = moves.orElseThrow().originOf(task) != Moves.NOWHERE && ecu != homeEcus[task];
    excessMoves += isAway[task] ? 1 : 0;
  }

  /** In broken ties. */
  double excess() {
    return onEcus.count() + onCores.count() + MOVE * Math.max(0, excessMoves);
  }

  double blame(int task) {
    return (onEcus.of(task) + onCores.of(task)) / 2.0
        + (isAway[task] && excessMoves > 0 ? MOVE / 2 : 0);
  }

  /** An ECU that the task would rather be on, or {@link Moves#NOWHERE}. */
  int preferredEcu(int task, FastRandom random) {
    int[] partners = onEcus.neighboursOf(task);
    if (partners.length > 0) {
      return seating.coreOf(partners[random.below(partners.length)]).ecu;
    }
    return isAway[task] ? homeEcus[task] : Moves.NOWHERE;
  }
}
