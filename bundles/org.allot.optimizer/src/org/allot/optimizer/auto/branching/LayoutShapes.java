package org.allot.optimizer.auto.branching;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.timing.problem.Task;

/**
 * Tells layouts apart only as far as the tasks can. Two sites that each have tasks of their own are
 * still alike if those tasks are, as in the four corners of a vehicle.
 */
final class LayoutShapes {
  /** By site; equal for those that are alike. */
  private final int[] kinds;

  /** Whether sites with tasks of their own are alike; {@link Symmetry} sees to the others. */
  final boolean matter;

  LayoutShapes(Instance instance, int[] timingOfTask, boolean hasOrigins) {

    kinds = new int[instance.sites.count()];
    Map<List<Object>, Integer> known = new HashMap<>();
    boolean repeats = false;
    for (int site = 0; site < kinds.length; site++) {
      BitSet guests = new BitSet();
      Map<List<Object>, Integer> own = new HashMap<>();
      for (int task = 0; task < instance.tasks; task++) {
        if (instance.admits(task, site) && instance.sitesOf(task).cardinality() == 1) {
          Task stated = instance.problem.tasks().get(task);
          own.merge(
              List.of(timingOfTask[task], stated.wcets(), stated.memories()), 1, Integer::sum);
        } else {
          guests.set(task, instance.admits(task, site));
        }
      }
      int subsystem = instance.subsystemsMatter() ? instance.sites.get(site).subsystem() : -1;
      List<Object> kind = List.of(hasOrigins ? site : -1, subsystem, guests, own);
      repeats |= !own.isEmpty() && known.containsKey(kind);
      kinds[site] = known.computeIfAbsent(kind, key -> known.size());
    }
    matter = repeats;
  }

  /** Of layouts with equal shapes, all have a valid placement or none. */
  Map<List<Integer>, Integer> of(Layouts.Layout layout) {
    Map<Integer, List<Integer>> contents = new HashMap<>();
    for (int ecu = 0; ecu < layout.sites().length; ecu++) {
      contents
          .computeIfAbsent(layout.sites()[ecu], site -> new ArrayList<>(List.of(kinds[site])))
          .add(layout.types()[ecu]);
    }
    Map<List<Integer>, Integer> shape = new HashMap<>();
    contents.values().forEach(content -> shape.merge(content, 1, Integer::sum));
    return shape;
  }
}
