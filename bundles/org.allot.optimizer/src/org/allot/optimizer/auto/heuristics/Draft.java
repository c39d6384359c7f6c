package org.allot.optimizer.auto.heuristics;

import java.util.List;
import org.allot.optimizer.auto.instance.Indices;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.optimizer.auto.master.HardwareRange;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Ecu;

/**
 * Hardware with tasks on it, which may break any rule.
 *
 * @param ecuOfTask {@link #NOWHERE} for a task that has yet to be placed
 * @param coreOfTask within its ECU
 * @param homes by task: the subsystem that it is in, or should go to
 */
record Draft(int[] types, int[] sites, int[] ecuOfTask, int[] coreOfTask, int[] homes) {
  static final int NOWHERE = -1;

  /** No hardware yet. */
  static Draft empty(Instance instance, int[] homes) {
    return new Draft(
        new int[0],
        new int[0],
        Indices.filled(instance.tasks, NOWHERE),
        new int[instance.tasks],
        homes);
  }

  /** What an allocation says, as far as it is possible; other tasks keep the given homes. */
  static Draft of(Instance instance, Allocation allocation, int[] homes) {
    List<Ecu> ecus = allocation.ecus();
    Draft draft =
        new Draft(
            new int[ecus.size()],
            new int[ecus.size()],
            Indices.filled(instance.tasks, NOWHERE),
            new int[instance.tasks],
            homes.clone());
    for (int e = 0; e < ecus.size(); e++) {
      Ecu ecu = ecus.get(e);
      draft.types[e] = ecu.type();
      draft.sites[e] = NOWHERE;
      for (int site = instance.sites.firstOf(ecu.subsystem());
          site < instance.sites.firstOf(ecu.subsystem() + 1);
          site++) {
        draft.sites[e] =
            instance.sites.get(site).existingEcu() == ecu.existingEcu() ? site : draft.sites[e];
      }
      if (draft.sites[e] != NOWHERE) {
        draft.types[e] = instance.sites.get(draft.sites[e]).replacements()[ecu.type()];
      }
      for (int core = 0; core < ecu.cores().size(); core++) {
        for (int task : ecu.core(core)) {
          draft.ecuOfTask[task] = e;
          draft.coreOfTask[task] = core;
          draft.homes[task] = ecu.subsystem();
        }
      }
    }
    return draft;
  }

  long cost(Instance instance) {
    return HardwareRange.cost(counts(instance.types), instance.costs);
  }

  int[] counts(int typeCount) {
    int[] counts = new int[typeCount];
    for (int type : types) {
      counts[type]++;
    }
    return counts;
  }
}
