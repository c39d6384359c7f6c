package org.allot.model.validation;

import static org.allot.model.dsp.DspPackage.Literals.ALLOCATED_ECU__TASKS;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.allot.model.dsp.AllocatedEcu;
import org.allot.model.dsp.Message;
import org.allot.model.dsp.Task;
import org.allot.model.translation.StoredAllocation;
import org.allot.model.translation.Translation;
import org.allot.timing.analysis.Violation;
import org.eclipse.emf.ecore.EObject;

/**
 * Puts each violation of a stored allocation where it hurts: a missed deadline or a broken
 * constraint at its declaration, an impossible decision at its place in the allocation.
 */
final class AllocationRules {
  private static final int OMISSIONS_SHOWN = 3;

  private record Position(AllocatedEcu ecu, int index) {}

  private final Translation source;
  private final StoredAllocation stored;
  private final Findings findings;
  private final Map<Task, Position> firstPositions = new HashMap<>();
  private final Map<Task, Position> lastPositions = new HashMap<>();
  private final Map<Message, EObject> sends = new HashMap<>();

  AllocationRules(Translation source, StoredAllocation stored, Findings findings) {
    this.source = source;
    this.stored = stored;
    this.findings = findings;
    for (AllocatedEcu ecu : stored.ecus()) {
      for (int i = 0; i < ecu.getTasks().size(); i++) {
        firstPositions.putIfAbsent(ecu.getTasks().get(i), new Position(ecu, i));
        lastPositions.put(ecu.getTasks().get(i), new Position(ecu, i));
      }
    }
    stored.element().getSends().forEach(send -> sends.put(send.getMessage(), send));
  }

  void check() {
    List<Violation> violations = stored.analysis().violations();
    violations.stream().filter(found -> !found.rule().isOmission()).forEach(this::report);
    List<Violation> omissions =
        violations.stream().filter(found -> found.rule().isOmission()).toList();
    if (!omissions.isEmpty()) {
      int more = omissions.size() - OMISSIONS_SHOWN;
      findings.add(
          Issue.PARTIAL_ALLOCATION,
          stored.element(),
          Findings.subject(stored.element())
              + " is partial: "
              + omissions.stream()
                  .limit(OMISSIONS_SHOWN)
                  .map(Violation::message)
                  .collect(Collectors.joining("; "))
              + (more > 0 ? "; and " + more + " more" : ""));
    }
  }

  private void report(Violation violation) {
    String message = violation.message() + " in allocation " + stored.name();
    String[] data = {violation.rule().name(), stored.name()};
    Map<Task, Position> positions =
        switch (violation.rule()) {
          case TASK_PLACED_TWICE -> lastPositions;
          case TASK_TYPE, TASK_PLACE -> firstPositions;
          default -> Map.of();
        };
    EObject sufferer = source.sufferer(stored, violation);
    if (positions.containsKey(sufferer)) {
      Position at = positions.get(sufferer);
      findings.add(Issue.RULE_BROKEN, at.ecu(), ALLOCATED_ECU__TASKS, at.index(), message, data);
    } else if (violation.rule() == Violation.Rule.MESSAGE_DEADLINE) {
      findings.add(Issue.RULE_BROKEN, sufferer, message, data);
    } else {
      findings.add(Issue.RULE_BROKEN, sends.getOrDefault(sufferer, sufferer), message, data);
    }
  }
}
