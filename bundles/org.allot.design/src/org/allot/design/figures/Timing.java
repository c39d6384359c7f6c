package org.allot.design.figures;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.allot.model.dsp.AllocatedEcu;
import org.allot.model.dsp.Chain;
import org.allot.model.dsp.Message;
import org.allot.model.dsp.Task;
import org.allot.model.translation.StoredAllocation;
import org.allot.model.translation.Translation;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.analysis.Latency;
import org.allot.timing.analysis.Violation;
import org.allot.timing.policy.ResponseTimes;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Resolution;
import org.eclipse.emf.ecore.EObject;

/** The analysis of one allocation, asked by model element instead of by index. */
public final class Timing {
  private static final int TIGHT_PART = 10;

  private final Translation source;
  private final StoredAllocation stored;
  private final Analysis analysis;
  private final Map<EObject, List<Violation>> violations = new LinkedHashMap<>();

  /** The response time of a task or message, or the latency of a chain, against its deadline. */
  public record Response(long time, long deadline, Resolution resolution) {
    public boolean isTight() {
      return deadline - time < (deadline + TIGHT_PART - 1) / TIGHT_PART;
    }

    public String timeText() {
      return time == ResponseTimes.TOO_LATE ? "starved" : resolution.format(time);
    }

    public String slackText() {
      return time == ResponseTimes.TOO_LATE ? "" : resolution.format(deadline - time);
    }

    @Override
    public String toString() {
      return timeText() + " of " + resolution.format(deadline);
    }
  }

  Timing(Translation source, StoredAllocation stored) {
    this.source = source;
    this.stored = stored;
    analysis = stored.analysis();
    for (Violation violation : analysis.violations()) {
      violations
          .computeIfAbsent(source.sufferer(stored, violation), key -> new ArrayList<>())
          .add(violation);
    }
  }

  public Analysis analysis() {
    return analysis;
  }

  public boolean isValid() {
    return stored.isValid();
  }

  /** Empty for anything but a placed task, a sent message and a chain of those. */
  public Optional<Response> response(EObject element) {
    Problem problem = source.problem();
    int index = source.indexOf(element);
    if (element instanceof Task) {
      return response(analysis.taskResponse(index), problem.tasks().get(index).deadline());
    }
    if (element instanceof Message) {
      return response(analysis.messageResponse(index), problem.messages().get(index).deadline());
    }
    if (element instanceof Chain) {
      return response(
          analysis.latency(index).stream().mapToLong(Latency::total).findFirst(),
          problem.chains().get(index).deadline());
    }
    return Optional.empty();
  }

  private Optional<Response> response(OptionalLong time, long deadline) {
    return time.isPresent()
        ? Optional.of(new Response(time.getAsLong(), deadline, source.problem().resolution()))
        : Optional.empty();
  }

  /** The index that {@link #analysis} knows an ECU by; empty if it had to leave the ECU out. */
  public OptionalInt indexOf(AllocatedEcu ecu) {
    int index = stored.ecus().indexOf(ecu);
    return index < 0 ? OptionalInt.empty() : OptionalInt.of(index);
  }

  /** An ECU is as bad as its worst task. */
  public Verdict verdict(EObject element) {
    if (!complaints(element).isEmpty()) {
      return Verdict.BROKEN;
    }
    if (element instanceof AllocatedEcu ecu) {
      return ecu.getTasks().stream()
          .map(this::verdict)
          .max(Verdict::compareTo)
          .orElse(Verdict.HOLDS);
    }
    return response(element)
        .map(response -> response.isTight() ? Verdict.TIGHT : Verdict.HOLDS)
        .orElse(Verdict.UNKNOWN);
  }

  /** The rules that an element breaks, omissions aside. */
  public List<String> complaints(EObject element) {
    return violations.getOrDefault(element, List.of()).stream()
        .filter(violation -> !violation.rule().isOmission())
        .map(Violation::message)
        .toList();
  }

  /** The elements that have complaints. */
  public List<EObject> sufferers() {
    return violations.keySet().stream().filter(element -> !complaints(element).isEmpty()).toList();
  }

  public List<EObject> breaking(Violation.Rule rule) {
    return analysis.violations().stream()
        .filter(violation -> violation.rule() == rule)
        .map(violation -> source.sufferer(stored, violation))
        .toList();
  }
}
