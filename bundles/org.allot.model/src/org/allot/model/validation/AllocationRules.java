package org.allot.model.validation;

import static org.allot.model.dsp.DspPackage.Literals.ALLOCATED_ECU__TASKS;
import static org.allot.model.dsp.DspPackage.Literals.CORE__TASKS;
import static org.allot.model.dsp.DspPackage.Literals.SEND__AFTER;
import static org.allot.model.dsp.DspPackage.Literals.SEND__MESSAGE;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.allot.model.dsp.AllocatedEcu;
import org.allot.model.dsp.Send;
import org.allot.model.dsp.Task;
import org.allot.model.translation.StoredAllocation;
import org.allot.model.translation.Translation;
import org.allot.timing.analysis.IdentifierGap;
import org.allot.timing.analysis.Violation;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/**
 * Puts each violation of a stored allocation where it hurts: a missed deadline or a broken
 * constraint at its declaration, an impossible decision at its place in the allocation.
 */
final class AllocationRules {
  private static final int OMISSIONS_SHOWN = 3;

  private record Position(EObject block, EReference tasks, int index) {}

  private record Crossing(int message, int bus) {}

  private final Translation source;
  private final StoredAllocation stored;
  private final Findings findings;
  private final Map<Task, Position> firstPositions = new HashMap<>();
  private final Map<Task, Position> lastPositions = new HashMap<>();
  private final Map<Crossing, Send> sends = new HashMap<>();

  AllocationRules(Translation source, StoredAllocation stored, Findings findings) {
    this.source = source;
    this.stored = stored;
    this.findings = findings;
    for (AllocatedEcu ecu : stored.ecus()) {
      notePositions(ecu, ALLOCATED_ECU__TASKS, ecu.getTasks());
      ecu.getMoreCores().forEach(core -> notePositions(core, CORE__TASKS, core.getTasks()));
    }
    for (Send send : stored.element().getSends()) {
      int message = source.indexOf(send.getMessage());
      sends.put(new Crossing(message, source.busOf(send)), send);
      sends.put(new Crossing(message, Violation.NO_BUS), send);
    }
  }

  private void notePositions(EObject block, EReference feature, List<Task> tasks) {
    for (int i = 0; i < tasks.size(); i++) {
      Position position = new Position(block, feature, i);
      firstPositions.putIfAbsent(tasks.get(i), position);
      lastPositions.put(tasks.get(i), position);
    }
  }

  void check() {
    stored.ecus().forEach(this::checkBlocks);
    stored.element().getSends().forEach(this::checkSend);
    for (IdentifierGap gap : stored.analysis().crowdedGaps()) {
      findings.add(
          Issue.CAVEAT,
          sends.get(new Crossing(gap.messages().get(0), gap.bus())),
          "Caveat: " + gap.caveat(source.problem()));
    }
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

  /** The analysis does not see idle cores at the end, so all surplus blocks are reported here. */
  private void checkBlocks(AllocatedEcu ecu) {
    int cores = source.problem().ecuTypes().get(source.indexOf(ecu.getType())).cores();
    int blocks = ecu.getMoreCores().size() + 1;
    if (blocks > cores) {
      findings.add(
          Issue.RULE_BROKEN,
          ecu.getMoreCores().get(cores - 1),
          ecu.getName()
              + " has "
              + blocks
              + " blocks in allocation "
              + stored.name()
              + ", but "
              + ecu.getType().getName()
              + " has "
              + (cores == 1 ? "1 core" : cores + " cores"),
          Violation.Rule.TOO_MANY_CORES.name(),
          stored.name());
    }
  }

  private void checkSend(Send send) {
    int bus = source.busOf(send);
    int frame = source.indexOf(send.getAfter());
    if (bus < 0 && send.getBus() == null) {
      findings.add(
          Issue.UNCLEAR_SEND,
          send,
          SEND__MESSAGE,
          "The model has several buses, so a send names its own with 'on'");
    } else if (bus >= 0 && frame >= 0 && source.problem().frames().get(frame).bus() != bus) {
      findings.add(
          Issue.UNCLEAR_SEND,
          send,
          SEND__AFTER,
          send.getAfter().getName()
              + " is a frame on "
              + send.getAfter().getBus().getName()
              + ", not on "
              + source.buses().get(bus).getName());
    }
  }

  private void report(Violation violation) {
    String message = violation.message() + " in allocation " + stored.name();
    String[] data = {violation.rule().name(), stored.name()};
    EObject sufferer = source.sufferer(stored, violation);
    switch (violation.rule()) {
      case TOO_MANY_CORES -> {}
      case TASK_PLACED_TWICE, TASK_TYPE, TASK_PLACE, TASK_PRIORITY -> {
        Position at =
            (violation.rule() == Violation.Rule.TASK_PLACED_TWICE ? lastPositions : firstPositions)
                .get(sufferer);
        findings.add(Issue.RULE_BROKEN, at.block(), at.tasks(), at.index(), message, data);
      }
      case NO_BUS, MESSAGE_SENT_NEEDLESSLY, SLOTS -> {
        Send send = sends.get(new Crossing(violation.index(), violation.bus()));
        findings.add(Issue.RULE_BROKEN, send == null ? sufferer : send, message, data);
      }
      default -> findings.add(Issue.RULE_BROKEN, sufferer, message, data);
    }
  }
}
