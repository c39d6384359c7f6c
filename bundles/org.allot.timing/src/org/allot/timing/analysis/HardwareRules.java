package org.allot.timing.analysis;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.allot.timing.analysis.Violation.Rule;
import org.allot.timing.policy.ResponseTimes;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.EcuType;
import org.allot.timing.problem.Place;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Subsystem;

/** The rules on which ECUs are installed, and on their memory. */
final class HardwareRules {
  private final Problem problem;
  private final Allocation allocation;
  private final List<Violation> violations;

  HardwareRules(Problem problem, Allocation allocation, List<Violation> violations) {
    this.problem = problem;
    this.allocation = allocation;
    this.violations = violations;
  }

  static long memory(Problem problem, Ecu ecu) {
    return ecu.tasks().stream()
        .mapToLong(task -> problem.tasks().get(task).memory(ecu.type()))
        .reduce(0, ResponseTimes::add);
  }

  void check() {
    int[][] counts = new int[problem.subsystems().size()][problem.ecuTypes().size()];
    Set<Place> installed = new HashSet<>();
    for (int e = 0; e < allocation.ecus().size(); e++) {
      Ecu ecu = allocation.ecus().get(e);
      counts[ecu.subsystem()][ecu.type()]++;
      checkEcu(e, ecu, installed);
    }
    for (int s = 0; s < counts.length; s++) {
      checkSubsystem(s, counts[s], installed);
    }
  }

  private void checkEcu(int index, Ecu ecu, Set<Place> installed) {
    EcuType type = problem.ecuTypes().get(ecu.type());
    long memory = memory(problem, ecu);
    if (memory > type.memory()) {
      report(
          Rule.MEMORY,
          index,
          ecu.name()
              + " needs "
              + memory
              + " B of memory, "
              + type.name()
              + " has "
              + type.memory()
              + " B");
    }
    if (ecu.cores().size() > type.cores()) {
      report(
          Rule.TOO_MANY_CORES,
          index,
          ecu.name()
              + " uses "
              + ecu.cores().size()
              + " cores, "
              + type.name()
              + " has "
              + type.cores());
    }
    if (ecu.existingEcu() == Ecu.NEW) {
      return;
    }
    if (!installed.add(new Place(ecu.subsystem(), ecu.existingEcu()))) {
      report(Rule.EXISTING_ECU, index, ecu.name() + " is installed twice");
    }
    if (!problem
        .subsystems()
        .get(ecu.subsystem())
        .existingEcus()
        .get(ecu.existingEcu())
        .types()
        .contains(ecu.type())) {
      report(Rule.EXISTING_ECU, index, ecu.name() + " may not have the type " + type.name());
    }
  }

  private void checkSubsystem(int index, int[] counts, Set<Place> installed) {
    Subsystem subsystem = problem.subsystems().get(index);
    int total = Arrays.stream(counts).sum();
    for (int e = 0; e < subsystem.existingEcus().size(); e++) {
      if (!installed.contains(new Place(index, e))) {
        total++;
        report(
            Rule.ECU_NOT_INSTALLED,
            index,
            "The existing ECU " + subsystem.existingEcus().get(e).name() + " is missing");
      }
    }
    if (total > subsystem.maxEcus()) {
      report(
          Rule.TOO_MANY_ECUS,
          index,
          subsystem.name()
              + " has "
              + ecus(total)
              + ", at most "
              + subsystem.maxEcus()
              + " allowed");
    }
    for (Subsystem.TypeCount count : subsystem.counts()) {
      int present = counts[count.type()];
      String has =
          subsystem.name()
              + " has "
              + ecus(present)
              + " of type "
              + problem.ecuTypes().get(count.type()).name();
      if (present < count.least()) {
        report(Rule.ECU_NOT_INSTALLED, index, has + ", at least " + count.least() + " required");
      } else if (present > count.most()) {
        report(Rule.TOO_MANY_ECUS, index, has + ", at most " + count.most() + " allowed");
      }
    }
  }

  private static String ecus(int count) {
    return count + (count == 1 ? " ECU" : " ECUs");
  }

  private void report(Rule rule, int index, String message) {
    violations.add(new Violation(rule, index, message));
  }
}
