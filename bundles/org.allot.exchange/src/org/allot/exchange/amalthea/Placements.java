package org.allot.exchange.amalthea;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.allot.exchange.amalthea.xmi.XmiElement;
import org.allot.exchange.amalthea.xmi.XmiModel;
import org.allot.exchange.draft.DraftCore;
import org.allot.exchange.draft.DraftSystem;
import org.allot.exchange.draft.DraftTask;
import org.allot.exchange.draft.Phrases;
import org.allot.exchange.options.PriorityOrder;

/** Puts the tasks where the source has them, and states what its schedulers do otherwise. */
final class Placements {
  private final XmiModel model;
  private final ProcessMapping mapping;
  private final Schedulers schedulers;
  private final DraftSystem draft;
  private final Optional<PriorityOrder> order;

  Placements(
      XmiModel model, ProcessMapping mapping, DraftSystem draft, Optional<PriorityOrder> order) {
    this.model = model;
    this.mapping = mapping;
    schedulers = mapping.schedulers();
    this.draft = draft;
    this.order = order;
  }

  /** The deadlines must be final. */
  void place(Collection<OsProcess> processes, Map<ProcessingUnit, DraftCore> cores) {
    boolean hasPriorities = false;
    for (OsProcess process : processes) {
      DraftTask task = process.task();
      List<ProcessingUnit> units = mapping.unitsOf(process.element());
      mapping.schedulerOf(process.element()).ifPresent(this::check);
      if (units.size() == 1) {
        task.place(cores.get(units.get(0)), urgency(process));
        hasPriorities |= mapping.priorityOf(process.element()).isPresent();
      } else if (units.size() > 1) {
        task.caveat(
            task.origin(),
            "may move between cores in the source. The model keeps a task on one, and Source"
                + " leaves it out");
      } else if (!mapping.allocationsOf(process.element()).isEmpty()) {
        task.warn(task.origin(), "is mapped to no core that is known, so Source leaves it out");
      }
    }
    cores.keySet().forEach(this::check);
    checkRunnables(processes);
    if (hasPriorities && order.isEmpty()) {
      draft
          .notes()
          .warn(
              draft.origin(),
              "A larger priority is taken as more urgent; for the reverse, give --priority-order"
                  + " smaller-first");
    }
  }

  private Optional<BigDecimal> urgency(OsProcess process) {
    boolean isReversed = order.equals(Optional.of(PriorityOrder.SMALLER_FIRST));
    return mapping
        .schedulerOf(process.element())
        .flatMap(scheduler -> schedulers.ruleOf(scheduler).urgencyOf(process.task()))
        .or(() -> mapping.priorityOf(process.element()).map(it -> isReversed ? it.negate() : it));
  }

  /** A runnable's own allocation says nothing new if it is that of the processes that call it. */
  private void checkRunnables(Collection<OsProcess> processes) {
    Map<XmiElement, Set<Optional<XmiElement>>> callers = new HashMap<>();
    for (OsProcess process : processes) {
      Optional<XmiElement> scheduler = mapping.schedulerOf(process.element());
      process
          .runnables(model)
          .forEach(it -> callers.computeIfAbsent(it, key -> new HashSet<>()).add(scheduler));
    }
    for (XmiElement allocation : model.all("mappingModel", "runnableAllocation")) {
      Set<Optional<XmiElement>> own =
          Set.of(model.known(allocation, "scheduler").stream().findFirst());
      if (model.known(allocation, "entity").stream().anyMatch(it -> !own.equals(callers.get(it)))) {
        draft
            .notes()
            .caveat(
                allocation.origin(),
                "The mapping of single runnables is not imported; each runs in the task that calls it");
        return;
      }
    }
  }

  private void check(ProcessingUnit unit) {
    List<XmiElement> all = mapping.taskSchedulersOf(unit);
    all.forEach(this::check);
    if (all.size() > 1) {
      draft
          .notes()
          .caveat(
              unit.element().origin(),
              "The schedulers "
                  + Phrases.list(all.stream().map(XmiElement::name).toList())
                  + " share "
                  + Phrases.quote(unit.name())
                  + "; they are analysed as one");
    }
  }

  private void check(XmiElement scheduler) {
    String subject = "Scheduler " + Phrases.quote(scheduler.name());
    if (schedulers.ruleOf(scheduler) == Schedulers.Rule.OTHER) {
      draft
          .notes()
          .caveat(
              scheduler.origin(),
              subject
                  + " uses "
                  + schedulers.algorithmOf(scheduler)
                  + ", but is analysed with preemptive fixed priorities");
    }
    schedulers
        .parentOf(scheduler)
        .ifPresent(
            parent ->
                draft
                    .notes()
                    .caveat(
                        scheduler.origin(),
                        subject
                            + " runs under "
                            + Phrases.quote(parent.name())
                            + ", but is analysed as if it had its cores to itself"));
  }
}
