package org.allot.exchange.amalthea;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.allot.exchange.amalthea.xmi.XmiElement;
import org.allot.exchange.amalthea.xmi.XmiModel;
import org.allot.exchange.draft.DraftTask;
import org.allot.exchange.draft.Notes;
import org.allot.exchange.draft.Phrases;

/** Gives each task its WCET on every processor that can and may run it. */
final class Wcets {
  private final XmiModel model;
  private final Activities activities;
  private final List<WorstCase> worstCases;

  Wcets(XmiModel model, Activities activities, List<WorstCase> worstCases) {
    this.model = model;
    this.activities = activities;
    this.worstCases = worstCases;
  }

  /** Returns where it has one. */
  List<WorstCase> read(OsProcess process, Set<ProcessingUnit> forbidden) {
    DraftTask task = process.task();
    List<WorstCase> usable = new ArrayList<>();
    Set<String> remarks = new LinkedHashSet<>();
    for (WorstCase worstCase : worstCases) {
      UnitKind processor = worstCase.processor();
      String none = "has no WCET on " + Phrases.quote(processor.name()) + ": ";
      TickBound effort = worstCase.of(process.element());
      if (!Collections.disjoint(forbidden, processor.units())) {
        remarks.add("A constraint keeps it off " + processor.name());
      } else if (effort instanceof TickBound.Bounded bounded && bounded.ticks().signum() > 0) {
        BigDecimal time = processor.time(bounded.ticks());
        processor
            .type()
            .ifPresentOrElse(type -> task.wcets().put(type, time), () -> task.setCommonWcet(time));
        remarks.add(
            "Ticks on "
                + processor.definition().map(XmiElement::name).orElse("any type")
                + ": "
                + Phrases.number(bounded.ticks().setScale(0, RoundingMode.CEILING)));
        usable.add(worstCase);
      } else if (effort instanceof TickBound.Unknown unknown) {
        task.warn(unknown.item().origin(), none + owner(unknown.item()) + " " + unknown.reason());
      } else {
        task.warn(task.origin(), none + "nothing that it runs takes ticks");
      }
    }
    remarks.forEach(remark -> task.notes().remark(task.origin(), remark));
    return usable;
  }

  private static String owner(XmiElement item) {
    return item.enclosing("runnables")
        .map(XmiElement::toString)
        .orElse(item.enclosing("hwModel").isPresent() ? "a memory access" : "its activity graph");
  }

  /** A runnable whose time was never entered looks like one that takes none. */
  void stateIdleRunnables(Collection<OsProcess> processes, Notes notes) {
    List<XmiElement> idle =
        processes.stream()
            .flatMap(process -> process.runnables(model))
            .distinct()
            .filter(
                runnable ->
                    activities.of(runnable).keySet().stream().noneMatch(WorstCase::statesWork))
            .toList();
    if (!idle.isEmpty()) {
      notes.caveat(
          idle.get(0).origin(),
          "No time is counted for "
              + Phrases.list(idle.stream().map(XmiElement::name).toList())
              + ", for which the source has no ticks");
    }
  }
}
