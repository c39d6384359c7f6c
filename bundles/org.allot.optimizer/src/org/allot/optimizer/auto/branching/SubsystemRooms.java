package org.allot.optimizer.auto.branching;

import java.util.Arrays;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.optimizer.auto.instance.Resources;

/**
 * What the tasks that are certain to be in a subsystem leave of its resources, whichever of its
 * cores they get. Each core counts in proportion to its power, and each task where it takes least.
 */
final class SubsystemRooms {
  /** All of a resource. Sizes are rounded down to whole numbers, so that sums are exact. */
  private static final long WHOLE = 1L << 40;

  /** By subsystem, resource and task. */
  private final long[][][] sizes;

  /** By subsystem and resource. */
  private final long[][] rooms;

  /** The types are those of each subsystem's ECUs. */
  SubsystemRooms(Instance instance, Resources resources, int[][] typesOfSubsystem) {
    sizes = new long[typesOfSubsystem.length][resources.count()][];
    rooms = new long[typesOfSubsystem.length][resources.count()];
    for (int s = 0; s < sizes.length; s++) {
      Arrays.fill(rooms[s], WHOLE);
      for (int r = 0; r < resources.count(); r++) {
        sizes[s][r] = sizes(instance, resources, r, typesOfSubsystem[s]);
      }
    }
  }

  private static long[] sizes(Instance instance, Resources resources, int resource, int[] types) {
    double supply = 0;
    for (int type : types) {
      supply +=
          resources.powers[resource][type]
              * (resources.isMemory(resource) ? 1 : instance.cores[type]);
    }
    long[] sizes = new long[instance.tasks];
    for (int task = 0; task < sizes.length && supply > 0; task++) {
      double least = 2;
      for (int type : types) {
        double size = resources.shares[resource][type][task] * resources.powers[resource][type];
        least = instance.runs(task, type) ? Math.min(least, size / supply) : least;
      }
      sizes[task] = (long) (least * WHOLE);
    }
    return sizes;
  }

  /** Adds a task with +1, and removes it with -1. */
  void change(int subsystem, int task, int sign) {
    for (int r = 0; r < rooms[subsystem].length; r++) {
      rooms[subsystem][r] -= sign * sizes[subsystem][r][task];
    }
  }

  /** Whether there is room for a task that has not been added. */
  boolean takes(int subsystem, int task) {
    for (int r = 0; r < rooms[subsystem].length; r++) {
      if (sizes[subsystem][r][task] > rooms[subsystem][r]) {
        return false;
      }
    }
    return true;
  }
}
