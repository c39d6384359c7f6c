package org.allot.exchange.amalthea;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.allot.exchange.amalthea.xmi.Quantities;
import org.allot.exchange.amalthea.xmi.XmiElement;
import org.allot.exchange.amalthea.xmi.XmiModel;
import org.allot.exchange.draft.Notes;
import org.allot.exchange.draft.Phrases;
import org.allot.timing.problem.Limits;

/** Takes deadlines and load limits from the requirements. Every other one becomes a caveat. */
final class Requirements {
  private static final BigDecimal FULL = BigDecimal.valueOf(Limits.FULL_LOAD);

  private final XmiModel model;
  private final Map<XmiElement, OsProcess> processes;
  private final Notes notes;
  private final Map<XmiElement, Integer> maxLoads = new HashMap<>();
  private int maxLoad = Limits.FULL_LOAD;

  Requirements(XmiModel model, Map<XmiElement, OsProcess> processes, Notes notes) {
    this.model = model;
    this.processes = processes;
    this.notes = notes;
    Map<String, List<XmiElement>> unchecked = new LinkedHashMap<>();
    for (XmiElement requirement : model.all("constraintsModel", "requirements")) {
      Optional<XmiElement> limit = requirement.child("limit");
      if (processes.isEmpty() && model.dangles(requirement, "process")) {
        continue;
      }
      Optional<XmiElement> subject = model.target(requirement, "process");
      if (limit.isEmpty() || subject.isPresent() && !processes.containsKey(subject.get())) {
        notes.warn(
            requirement.origin(),
            requirement
                + " is left out: "
                + (limit.isEmpty() ? "it has no limit" : subject.get() + " is no task"));
      } else if (limit.get().has("limitType", "LowerLimit")
          || !readDeadline(subject, limit.get()) && !readLoad(requirement, limit.get())) {
        String metric = (limit.get().get("limitType") + " " + limit.get().get("metric")).strip();
        unchecked.computeIfAbsent(metric, key -> new ArrayList<>()).add(requirement);
      }
    }
    unchecked.forEach(
        (metric, all) ->
            notes.caveat(
                all.get(0).origin(),
                (all.size() == 1 ? "The requirement " : "Each of the requirements ")
                    + Phrases.list(all.stream().map(XmiElement::name).toList())
                    + (metric.isEmpty() ? "" : " (" + metric + ")")
                    + " is not checked"));
  }

  /** In percent. */
  int maxLoadOf(ProcessingUnit unit) {
    return Math.min(maxLoad, maxLoads.getOrDefault(unit.element(), maxLoad));
  }

  private boolean readDeadline(Optional<XmiElement> process, XmiElement limit) {
    if (process.isEmpty() || !limit.has("metric", "ResponseTime")) {
      return false;
    }
    Optional<BigDecimal> deadline = Quantities.positiveTime(limit, "limitValue");
    deadline.ifPresent(processes.get(process.get()).task()::addDeadline);
    return deadline.isPresent();
  }

  /** Amalthea does not say whether 80 % is 80 or 0.8, but nobody limits a core to 1 %. */
  private boolean readLoad(XmiElement requirement, XmiElement limit) {
    List<XmiElement> context = model.known(limit, "hardwareContext");
    if (!limit.has("metric", "CPULoad") || model.dangles(limit, "hardwareContext")) {
      return false;
    }
    BigDecimal value = Quantities.amount(limit, "limitValue", 0);
    boolean isShare = value.compareTo(BigDecimal.ONE) <= 0;
    int percent = (isShare ? value.multiply(FULL) : value).min(FULL).intValue();
    if (percent == 0) {
      return false;
    }
    if (isShare || !requirement.is("ArchitectureRequirement")) {
      notes.warn(
          requirement.origin(),
          requirement + " is taken to limit the load of a whole core to " + percent + " %");
    }
    if (context.isEmpty() || !context.stream().allMatch(unit -> unit.is("ProcessingUnit"))) {
      maxLoad = Math.min(maxLoad, percent);
    }
    context.forEach(unit -> maxLoads.merge(unit, percent, Math::min));
    return true;
  }
}
