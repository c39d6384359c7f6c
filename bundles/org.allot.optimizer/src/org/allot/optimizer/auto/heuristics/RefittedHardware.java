package org.allot.optimizer.auto.heuristics;

import java.util.Arrays;
import java.util.BitSet;
import org.allot.optimizer.auto.instance.Indices;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.optimizer.auto.instance.Sites;
import org.allot.optimizer.auto.master.HardwareRange;
import org.allot.timing.problem.Subsystem;

/** The hardware of a draft with a few ECUs added, removed or given another type. */
final class RefittedHardware {
  private static final int REMOVED = -1;

  /** Those that were touched. */
  final BitSet subsystems = new BitSet();

  private final Instance instance;
  private final Draft before;
  private int[] types;
  private int[] sites;

  RefittedHardware(Instance instance, Draft before) {
    this.instance = instance;
    this.before = before;
    types = before.types().clone();
    sites = before.sites();
  }

  /** Makes one random change that the sites of the subsystem permit, or none. */
  void change(int subsystem, FastRandom random) {
    int first = instance.sites.firstOf(subsystem);
    int siteCount = instance.sites.firstOf(subsystem + 1) - first;
    if (siteCount == 0) {
      return;
    }
    int site = first + random.below(siteCount);
    Sites.Site place = instance.sites.get(site);
    int[] present = Indices.where(types.length, ecu -> sites[ecu] == site && types[ecu] != REMOVED);
    int type = random.below(instance.types);
    int action = random.below(3);
    if (action == 0 && present.length > 0 && !place.isExisting()) {
      types[present[random.below(present.length)]] = REMOVED;
    } else if (!place.types().get(type)) {
      return;
    } else if (present.length == 0 || action == 1 && present.length < place.room()) {
      types = Arrays.copyOf(types, types.length + 1);
      sites = Arrays.copyOf(sites, types.length);
      types[types.length - 1] = type;
      sites[types.length - 1] = site;
    } else {
      types[present[random.below(present.length)]] = type;
    }
    subsystems.set(subsystem);
  }

  long cost() {
    return HardwareRange.cost(counts(), instance.costs);
  }

  int[] counts() {
    int[] counts = new int[instance.types];
    for (int type : types) {
      if (type != REMOVED) {
        counts[type]++;
      }
    }
    return counts;
  }

  /** Whether some subsystem has other numbers of ECUs than before. */
  boolean isNew() {
    return subsystems.stream()
        .anyMatch(s -> !Arrays.equals(countsIn(s, types), countsIn(s, before.types())));
  }

  boolean obeysCounts() {
    for (int s = subsystems.nextSetBit(0); s >= 0; s = subsystems.nextSetBit(s + 1)) {
      for (Subsystem.TypeCount count : instance.problem.subsystems().get(s).counts()) {
        int present = countsIn(s, types)[count.type()];
        if (present < count.least() || present > count.most()) {
          return false;
        }
      }
    }
    return true;
  }

  private int[] countsIn(int subsystem, int[] typeOfEcu) {
    int[] counts = new int[instance.types];
    for (int ecu = 0; ecu < typeOfEcu.length; ecu++) {
      if (typeOfEcu[ecu] != REMOVED && instance.sites.get(sites[ecu]).subsystem() == subsystem) {
        counts[typeOfEcu[ecu]]++;
      }
    }
    return counts;
  }

  /** What becomes of each subsystem's surplus of speed. */
  double[] surplus(double[] old, Scales scales) {
    double[] surplus = old.clone();
    for (int ecu = 0; ecu < types.length; ecu++) {
      surplus[instance.sites.get(sites[ecu]).subsystem()] +=
          (types[ecu] == REMOVED ? 0 : scales.powers[types[ecu]])
              - (ecu < before.types().length ? scales.powers[before.types()[ecu]] : 0);
    }
    return surplus;
  }

  /** The tasks of a removed ECU are left without one. */
  Draft draft() {
    int[] kept = Indices.where(types.length, ecu -> types[ecu] != REMOVED);
    int[] numbers = Indices.filled(types.length, Draft.NOWHERE);
    Draft draft =
        new Draft(
            new int[kept.length],
            new int[kept.length],
            before.ecuOfTask().clone(),
            before.coreOfTask(),
            before.homes());
    for (int ecu = 0; ecu < kept.length; ecu++) {
      numbers[kept[ecu]] = ecu;
      draft.types()[ecu] = types[kept[ecu]];
      draft.sites()[ecu] = sites[kept[ecu]];
    }
    int[] ecuOfTask = draft.ecuOfTask();
    Arrays.setAll(
        ecuOfTask, t -> ecuOfTask[t] == Draft.NOWHERE ? Draft.NOWHERE : numbers[ecuOfTask[t]]);
    return draft;
  }
}
