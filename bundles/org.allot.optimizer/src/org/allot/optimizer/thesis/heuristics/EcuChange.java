package org.allot.optimizer.thesis.heuristics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.allot.optimizer.thesis.pattern.Processors;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Problem;

/**
 * One change of hardware: an ECU is bought, dropped, or gets another type.
 *
 * @param removed the index of the ECU that goes, or {@link PartialAllocation#NOWHERE}
 * @param added the ECU that comes, without tasks
 * @param extraCost negative for a saving
 */
record EcuChange(int removed, Optional<Ecu> added, long extraCost) {
  /** Every change in a subsystem that keeps to the rules on hardware. */
  static List<EcuChange> all(TaskProfiles profiles, PartialAllocation placement, int subsystem) {
    Problem problem = profiles.problem;
    List<Ecu> ecus = placement.ecus();
    List<Ecu> candidates = Processors.candidates(problem, subsystem);
    List<EcuChange> changes = new ArrayList<>();
    for (Ecu candidate : candidates) {
      if (candidate.existingEcu() == Ecu.NEW) {
        changes.add(
            new EcuChange(
                PartialAllocation.NOWHERE, Optional.of(candidate), cost(problem, candidate)));
      }
    }
    List<Ecu> installed = new ArrayList<>();
    for (int index = 0; index < ecus.size(); index++) {
      Ecu ecu = ecus.get(index);
      if (ecu.subsystem() != subsystem) {
        continue;
      }
      installed.add(ecu);
      if (ecu.existingEcu() == Ecu.NEW) {
        changes.add(new EcuChange(index, Optional.empty(), -cost(problem, ecu)));
      }
      for (Ecu candidate : candidates) {
        if (candidate.existingEcu() == ecu.existingEcu() && candidate.type() != ecu.type()) {
          changes.add(
              new EcuChange(
                  index, Optional.of(candidate), cost(problem, candidate) - cost(problem, ecu)));
        }
      }
    }
    changes.removeIf(
        change -> !profiles.root.counts().admits(subsystem, change.after(installed, ecus)));
    return changes;
  }

  private static long cost(Problem problem, Ecu ecu) {
    return problem.ecuTypes().get(ecu.type()).cost();
  }

  private List<Ecu> after(List<Ecu> installed, List<Ecu> all) {
    List<Ecu> after = new ArrayList<>(installed);
    if (removed != PartialAllocation.NOWHERE) {
      after.remove(all.get(removed));
    }
    added.ifPresent(after::add);
    return after;
  }

  /** A changed copy. The new ECU is the last, and has what it can bear of the old one's tasks. */
  PartialAllocation appliedTo(PartialAllocation placement) {
    PartialAllocation changed = new PartialAllocation(placement);
    List<Integer> tasks = List.of();
    if (removed != PartialAllocation.NOWHERE) {
      tasks = placement.ecus().get(removed).tasks();
      changed.uninstall(removed);
    }
    if (added.isPresent()) {
      int index = changed.install(added.get());
      tasks.forEach(task -> changed.insert(task, index));
    }
    return changed;
  }
}
