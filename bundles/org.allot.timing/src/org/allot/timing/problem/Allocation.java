package org.allot.timing.problem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Decisions only, possibly partial or against the rules: the verifier judges them.
 *
 * @param sends the messages on the buses; those between two frames of a CAN bus, highest priority
 *     first
 */
public record Allocation(List<Ecu> ecus, List<Send> sends) {
  public Allocation {
    ecus = List.copyOf(ecus);
    sends = List.copyOf(sends);
  }

  /** Installed means paid, idle or not. */
  public long cost(Problem problem) {
    return ecus.stream().mapToLong(ecu -> problem.ecuTypes().get(ecu.type()).cost()).sum();
  }

  /**
   * The same decisions with the ECUs sorted by subsystem, existing ones first, and named: a new ECU
   * after its subsystem and the first number that gives an unused name.
   */
  public Allocation named(Problem problem) {
    return named(problem, Set.of());
  }

  /** As {@link #named(Problem)}, where no new ECU may get one of the given names. */
  public Allocation named(Problem problem, Set<String> avoided) {
    Set<String> taken = new HashSet<>(avoided);
    for (Subsystem subsystem : problem.subsystems()) {
      taken.add(subsystem.name());
      subsystem.existingEcus().forEach(ecu -> taken.add(ecu.name()));
    }
    List<Ecu> sorted = new ArrayList<>(ecus);
    sorted.sort(
        Comparator.comparingInt(Ecu::subsystem)
            .thenComparingInt(
                ecu -> ecu.existingEcu() == Ecu.NEW ? Integer.MAX_VALUE : ecu.existingEcu())
            .thenComparingInt(Ecu::type)
            .thenComparingInt(
                ecu -> ecu.tasks().stream().min(Integer::compare).orElse(Integer.MAX_VALUE)));
    int[] numbers = new int[problem.subsystems().size()];
    List<Ecu> named = new ArrayList<>();
    for (Ecu ecu : sorted) {
      Subsystem subsystem = problem.subsystems().get(ecu.subsystem());
      String name;
      if (ecu.existingEcu() == Ecu.NEW) {
        // "Zone1_2" reads better than "Zone12".
        String stem =
            subsystem.name().matches("(?s).*\\d") ? subsystem.name() + "_" : subsystem.name();
        do {
          name = stem + ++numbers[ecu.subsystem()];
        } while (!taken.add(name));
      } else {
        name = subsystem.existingEcus().get(ecu.existingEcu()).name();
      }
      named.add(ecu.withName(name));
    }
    return new Allocation(named, sends);
  }
}
