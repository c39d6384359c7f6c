package org.allot.optimizer.auto.pricing;

import java.util.ArrayList;
import java.util.List;
import org.allot.optimizer.auto.instance.Indices;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.optimizer.auto.instance.Resources;

/**
 * A kind of ECU in a relaxation.
 *
 * @param shares by resource and task
 * @param residents tasks that it already holds, and that are schedulable together
 * @param candidates tasks that it may take
 */
public record Bin(int type, double[][] shares, int[] residents, int[] candidates) {
  /** An empty ECU of each type, wherever it may stand. */
  public static List<Bin> ofTypes(Instance instance, Resources resources) {
    List<Bin> bins = new ArrayList<>();
    for (int k = 0; k < instance.types; k++) {
      int type = k;
      bins.add(
          new Bin(
              type,
              resources.of(type),
              new int[0],
              Indices.where(instance.tasks, task -> instance.runs(task, type))));
    }
    return bins;
  }

  /** The ECUs of this bin that have done all their work at one of the {@link Resources#windows}. */
  public Bin within(Instance instance, long window) {
    double[][] narrowed = shares.clone();
    narrowed[0] = new double[instance.tasks];
    for (int task = 0; task < instance.tasks; task++) {
      double work =
          (double) ((window - 1) / instance.periods[task] + 1) * instance.wcets[type][task];
      narrowed[0][task] = work / window * Resources.ROUND_DOWN;
    }
    return new Bin(type, narrowed, residents, candidates);
  }

  /** By resource, the share that the residents leave. */
  public double[] room() {
    double[] room = new double[shares.length];
    for (int r = 0; r < room.length; r++) {
      room[r] = 1;
      for (int task : residents) {
        room[r] -= shares[r][task];
      }
      room[r] = Math.max(0, room[r]);
    }
    return room;
  }
}
