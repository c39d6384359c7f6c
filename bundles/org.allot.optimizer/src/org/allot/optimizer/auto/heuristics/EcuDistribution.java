package org.allot.optimizer.auto.heuristics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.allot.optimizer.auto.instance.Indices;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.optimizer.auto.instance.Sites;
import org.allot.optimizer.auto.instance.WorkBudget;
import org.allot.timing.problem.Subsystem;

/**
 * Turns a draft into one with given numbers of ECUs per type. It exchanges ECUs between places
 * until the rules of the subsystems hold and each has about the speed that its tasks need.
 */
final class EcuDistribution {
  private static final int EMPTY = -1;
  private static final double BROKEN_RULE = 1e6;
  private static final double NOISE = 2;

  /** What it counts to move an ECU away from its tasks. */
  private static final double MOVE_COST = 2;

  private final Instance instance;
  private final Scales scales;
  private final Draft before;
  private final FastRandom random;
  private final int[] siteOfSlot;
  private final int[] firstSlotOfSubsystem;

  /** By slot: an ECU, or {@link #EMPTY}. Those of the old draft keep their numbers. */
  private final int[] ecuOfSlot;

  private final List<Integer> types = new ArrayList<>();
  private final double[] demands;
  private final int[][] tasksOfEcu;

  /** By subsystem: the tasks that should go there and cannot run everywhere. */
  private final int[][] choosy;

  private EcuDistribution(
      Instance instance, Scales scales, Draft before, int ecus, FastRandom random) {
    this.instance = instance;
    this.scales = scales;
    this.before = before;
    this.random = random;
    List<Integer> slots = new ArrayList<>();
    firstSlotOfSubsystem = new int[instance.subsystems + 1];
    for (int s = 0; s < instance.subsystems; s++) {
      for (int site = instance.sites.firstOf(s); site < instance.sites.firstOf(s + 1); site++) {
        slots.addAll(Collections.nCopies(Math.min(ecus, instance.sites.get(site).room()), site));
      }
      firstSlotOfSubsystem[s + 1] = slots.size();
    }
    siteOfSlot = Indices.toArray(slots);
    ecuOfSlot = Indices.filled(siteOfSlot.length, EMPTY);
    demands = new double[instance.subsystems];
    tasksOfEcu =
        Indices.transpose(
            instance.tasks,
            before.types().length,
            task ->
                before.ecuOfTask()[task] < 0 ? new int[0] : new int[] {before.ecuOfTask()[task]});
    choosy =
        Indices.transpose(
            instance.tasks,
            instance.subsystems,
            task -> isChoosy(task) ? new int[] {before.homes()[task]} : new int[0]);
  }

  /** Empty if no layout was found that obeys the subsystems' rules. */
  static Optional<Draft> of(
      Instance instance,
      Scales scales,
      Draft before,
      int[] counts,
      FastRandom random,
      WorkBudget effort) {
    EcuDistribution distribution =
        new EcuDistribution(instance, scales, before, Indices.sum(counts), random);
    return distribution.install(counts) ? distribution.improve(effort) : Optional.empty();
  }

  private boolean isChoosy(int task) {
    for (int type = 0; type < instance.types; type++) {
      if (!instance.runs(task, type)) {
        return true;
      }
    }
    return instance.sitesOf(task).cardinality() < instance.sites.count();
  }

  private boolean install(int[] counts) {
    int[] left = counts.clone();
    List<Integer> homeless = new ArrayList<>();
    types.addAll(Indices.toList(before.types(), before.types().length));
    for (int ecu :
        Indices.sortedBy(
            types.size(), e -> random.uniform() - (tasksOfEcu[e].length > 0 ? 1 : 0))) {
      if (left[types.get(ecu)] > 0) {
        left[types.get(ecu)]--;
        int slot = 0;
        while (slot < siteOfSlot.length
            && (siteOfSlot[slot] != before.sites()[ecu] || ecuOfSlot[slot] != EMPTY)) {
          slot++;
        }
        if (slot < siteOfSlot.length) {
          ecuOfSlot[slot] = ecu;
        } else {
          homeless.add(ecu);
        }
      }
    }
    double supply = 0;
    for (int type = 0; type < left.length; type++) {
      supply += counts[type] * scales.powers[type];
      for (int i = 0; i < left[type]; i++) {
        homeless.add(types.size());
        types.add(type);
      }
    }
    for (int task = 0; task < instance.tasks; task++) {
      demands[before.homes()[task]] += scales.sizes[task] * supply / instance.tasks;
    }
    for (int slot : Indices.sortedBy(ecuOfSlot.length, s -> random.uniform())) {
      if (ecuOfSlot[slot] == EMPTY && !homeless.isEmpty()) {
        ecuOfSlot[slot] = homeless.remove(homeless.size() - 1);
      }
    }
    return homeless.isEmpty();
  }

  private Optional<Draft> improve(WorkBudget effort) {
    double[] flaws = new double[instance.subsystems];
    Arrays.setAll(flaws, this::flaw);
    int slots = ecuOfSlot.length;
    int steps = instance.sites.count() > 1 ? slots * Math.min(2 * slots, 100) : 0;
    double noise = random.exponential() * NOISE;
    for (int step = 0; step < steps && effort.spend(30); step++) {
      int a = random.below(slots);
      int b = random.below(slots);
      if (siteOfSlot[a] != siteOfSlot[b] && ecuOfSlot[a] != ecuOfSlot[b]) {
        int first = instance.sites.get(siteOfSlot[a]).subsystem();
        int second = instance.sites.get(siteOfSlot[b]).subsystem();
        exchange(a, b);
        double firstFlaw = flaw(first);
        double secondFlaw = flaw(second);
        if (firstFlaw + secondFlaw
            <= flaws[first]
                + flaws[second]
                + noise * random.exponential() * (steps - step) / steps * 2) {
          flaws[first] = firstFlaw;
          flaws[second] = secondFlaw;
        } else {
          exchange(a, b);
        }
      }
    }
    for (int s = 0; s < instance.subsystems; s++) {
      if (brokenRules(s) > 0) {
        return Optional.empty();
      }
    }
    return Optional.of(draft());
  }

  private void exchange(int a, int b) {
    int ecu = ecuOfSlot[a];
    ecuOfSlot[a] = ecuOfSlot[b];
    ecuOfSlot[b] = ecu;
  }

  private double flaw(int subsystem) {
    double deficit = demands[subsystem];
    double flaw = BROKEN_RULE * brokenRules(subsystem);
    for (int slot = firstSlotOfSubsystem[subsystem];
        slot < firstSlotOfSubsystem[subsystem + 1];
        slot++) {
      int ecu = ecuOfSlot[slot];
      if (ecu != EMPTY) {
        deficit -= scales.powers[types.get(ecu)];
        for (int i = 0;
            ecu < tasksOfEcu.length
                && before.sites()[ecu] != siteOfSlot[slot]
                && i < tasksOfEcu[ecu].length;
            i++) {
          flaw +=
              instance.admits(tasksOfEcu[ecu][i], siteOfSlot[slot])
                  ? MOVE_COST / tasksOfEcu[ecu].length
                  : MOVE_COST;
        }
      }
    }
    for (int task : choosy[subsystem]) {
      flaw += isServed(task, subsystem) ? 0 : BROKEN_RULE / 1000;
    }
    return flaw + deficit * deficit;
  }

  private boolean isServed(int task, int subsystem) {
    for (int slot = firstSlotOfSubsystem[subsystem];
        slot < firstSlotOfSubsystem[subsystem + 1];
        slot++) {
      if (ecuOfSlot[slot] != EMPTY
          && instance.runs(task, types.get(ecuOfSlot[slot]))
          && instance.admits(task, siteOfSlot[slot])) {
        return true;
      }
    }
    return false;
  }

  private int brokenRules(int subsystem) {
    int broken = 0;
    for (int slot = firstSlotOfSubsystem[subsystem];
        slot < firstSlotOfSubsystem[subsystem + 1];
        slot++) {
      Sites.Site site = instance.sites.get(siteOfSlot[slot]);
      broken +=
          (ecuOfSlot[slot] == EMPTY
                  ? site.isExisting()
                  : !site.types().get(types.get(ecuOfSlot[slot])))
              ? 1
              : 0;
    }
    for (Subsystem.TypeCount count : instance.problem.subsystems().get(subsystem).counts()) {
      int present = 0;
      for (int slot = firstSlotOfSubsystem[subsystem];
          slot < firstSlotOfSubsystem[subsystem + 1];
          slot++) {
        present += ecuOfSlot[slot] != EMPTY && types.get(ecuOfSlot[slot]) == count.type() ? 1 : 0;
      }
      broken += Math.max(0, count.least() - present) + Math.max(0, present - count.most());
    }
    return broken;
  }

  /** A task stays on its ECU if that stays in its subsystem, or had no site before. */
  private Draft draft() {
    int[] used = Indices.where(ecuOfSlot.length, slot -> ecuOfSlot[slot] != EMPTY);
    Draft draft =
        new Draft(
            new int[used.length],
            new int[used.length],
            Indices.filled(instance.tasks, Draft.NOWHERE),
            before.coreOfTask(),
            before.homes());
    for (int e = 0; e < used.length; e++) {
      int ecu = ecuOfSlot[used[e]];
      draft.types()[e] = types.get(ecu);
      draft.sites()[e] = siteOfSlot[used[e]];
      int subsystem = instance.sites.get(draft.sites()[e]).subsystem();
      for (int i = 0; ecu < tasksOfEcu.length && i < tasksOfEcu[ecu].length; i++) {
        int task = tasksOfEcu[ecu][i];
        if (before.sites()[ecu] == Draft.NOWHERE || before.homes()[task] == subsystem) {
          draft.ecuOfTask()[task] = e;
        }
      }
    }
    return draft;
  }
}
