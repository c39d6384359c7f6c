package org.allot.optimizer.thesis.pricing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.allot.optimizer.thesis.pattern.Decomposition;
import org.allot.optimizer.thesis.pattern.Processors;
import org.allot.optimizer.thesis.pattern.Restrictions;
import org.allot.timing.policy.Content;
import org.allot.timing.problem.Ecu;

/** An ECU that local search fills, in deadline-monotonic order and within a node's deadlines. */
final class OpenEcu {
  private final Decomposition decomposition;
  private final Ecu hardware;
  private final Content content;
  private double load;
  private long freeMemory;

  /** Keeps those of the ECU's tasks that are in {@code kept}. */
  OpenEcu(Restrictions node, Ecu ecu, BitSet kept) {
    decomposition = node.decomposition();
    hardware = ecu;
    content = node.core(ecu.type()).content();
    freeMemory = decomposition.problem().ecuTypes().get(ecu.type()).memory();
    for (int task : ecu.tasks()) {
      if (kept.get(task)) {
        content.add(task);
        count(task);
      }
    }
  }

  /** The least share that the task takes of any of the ECUs; infinite if none can run it. */
  static double leastShare(List<OpenEcu> ecus, int task) {
    double least = Double.POSITIVE_INFINITY;
    for (OpenEcu ecu : ecus) {
      least = Math.min(least, ecu.share(task));
    }
    return least;
  }

  private double share(int task) {
    return decomposition.fits(task, hardware.type())
        ? decomposition.core(hardware.type()).share(task)
        : Double.POSITIVE_INFINITY;
  }

  private long memory(int task) {
    return decomposition.problem().tasks().get(task).memory(hardware.type());
  }

  private void count(int task) {
    load += share(task);
    freeMemory -= memory(task);
  }

  /** Adds the task if every rule of the ECU still holds. */
  boolean add(int task) {
    boolean fits =
        load + share(task) < 1 + 1e-9
            && memory(task) <= freeMemory
            && decomposition.mayHost(hardware, task)
            && content.tryAdd(task);
    if (fits) {
      count(task);
    }
    return fits;
  }

  Ecu ecu() {
    return Processors.running(hardware, Arrays.stream(content.order()).boxed().toList());
  }
}
