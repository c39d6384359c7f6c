package org.allot.optimizer.auto.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.allot.optimizer.auto.instance.Indices;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.optimizer.auto.instance.Resources;

/**
 * A kind of ECU in a relaxation, or one core of a given ECU.
 *
 * @param shares by resource and task
 * @param hasWindow whether the first resource is a busy window instead of all time
 * @param room by resource: what the residents leave of one core, and of the memory of its ECU
 * @param host the bin of the ECU's first core, which has the memory of all; else {@link #SELF}
 * @param residents tasks that it already holds, and that are schedulable together
 * @param candidates tasks that it may take
 */
public record Bin(
    int type,
    int cores,
    double[][] shares,
    boolean hasWindow,
    double[] room,
    int host,
    int[] residents,
    int[] candidates) {
  public static final int SELF = -1;

  /** An empty ECU of each type, wherever it may stand. */
  public static List<Bin> ofTypes(Instance instance, Resources resources) {
    double[] whole = new double[resources.count()];
    Arrays.fill(whole, 1);
    List<Bin> bins = new ArrayList<>();
    for (int k = 0; k < instance.types; k++) {
      int type = k;
      int[] candidates = Indices.where(instance.tasks, task -> instance.runs(task, type));
      bins.add(
          new Bin(
              type,
              instance.cores[type],
              resources.of(type),
              false,
              whole,
              SELF,
              new int[0],
              candidates));
    }
    return bins;
  }

  /**
   * The cores of this bin that have done all their work at one of the {@link Resources#windows}.
   */
  public Bin within(Instance instance, long window) {
    double[][] narrowed = shares.clone();
    narrowed[0] = new double[instance.tasks];
    for (int task = 0; task < instance.tasks; task++) {
      double work =
          (double) ((window - 1) / instance.periods[task] + 1) * instance.wcets[type][task];
      narrowed[0][task] = work / window * Resources.ROUND_DOWN;
    }
    double[] left = room.clone();
    left[0] =
        Math.max(0, 1 - Arrays.stream(residents).mapToDouble(task -> narrowed[0][task]).sum());
    return new Bin(type, cores, narrowed, true, left, host, residents, candidates);
  }

  /** The bin that supplies a resource to this one, whose own index is given. */
  public int supplier(Resources resources, int resource, int index) {
    return resources.isMemory(resource) && host != SELF ? host : index;
  }

  /** How many times its {@link #room} of a resource it supplies. */
  public int supply(Resources resources, int resource) {
    return !resources.isMemory(resource) ? cores : host == SELF ? 1 : 0;
  }
}
