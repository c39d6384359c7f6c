package org.allot.exchange.amalthea;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.allot.exchange.draft.DraftTask;
import org.allot.exchange.draft.Wording;

/** Finds each task's period from its stimuli, and warns where the task is not simply periodic. */
final class Periods {
  private static final int LONGEST_CASCADE = 100;

  private record Trigger(Process process, Element item, long times) {}

  private final Model model;
  private final Map<Element, List<Trigger>> triggers = new HashMap<>();
  private final Set<Process> visited = new HashSet<>();

  private Periods(Model model) {
    this.model = model;
  }

  static void read(Model model, Collection<Process> processes) {
    Periods periods = new Periods(model);
    processes.forEach(periods::collectTriggers);
    processes.forEach(process -> periods.periodOf(process, 0));
  }

  private void collectTriggers(Process process) {
    process
        .items()
        .forEach(
            (item, times) -> {
              if (item.is("InterProcessTrigger")) {
                triggers
                    .computeIfAbsent(model.required(item, "stimulus"), key -> new ArrayList<>())
                    .add(new Trigger(process, item, times));
              }
            });
  }

  /** Tasks that trigger each other in a circle find no period here. */
  private Optional<BigDecimal> periodOf(Process process, int depth) {
    DraftTask task = process.task();
    if (depth <= LONGEST_CASCADE && visited.add(process)) {
      List<Element> stimuli = model.targets(process.element(), "stimuli");
      Optional<BigDecimal> period =
          stimuli.size() == 1 ? of(stimuli.get(0), task, depth) : Optional.empty();
      period.ifPresentOrElse(
          task::setPeriod, () -> task.ask(task.origin(), whyNone(stimuli) + DraftTask.GIVE_PERIOD));
    }
    return task.period();
  }

  private static String whyNone(List<Element> stimuli) {
    return switch (stimuli.size()) {
      case 0 -> "has no stimulus";
      case 1 -> "is activated by " + stimuli.get(0) + ", which gives it no period";
      default ->
          "has several stimuli, " + Wording.list(stimuli.stream().map(Element::name).toList());
    };
  }

  private Optional<BigDecimal> of(Element stimulus, DraftTask task, int depth) {
    Quantities.positiveTime(stimulus, "offset")
        .ifPresent(
            offset ->
                task.warn(
                    stimulus.origin(),
                    "has an offset of " + Wording.time(offset) + DraftTask.OFFSET_DROPPED));
    if (!stimulus
        .children("executionCondition", "enablingModeValueList", "disablingModeValueList")
        .isEmpty()) {
      task.warn(stimulus.origin(), "is activated only in some modes; it is taken to run in all");
    }
    return switch (stimulus.type()) {
      case "PeriodicStimulus" -> ofPeriodic(stimulus, task);
      case "RelativePeriodicStimulus" -> ofSporadic(stimulus, task);
      case "InterProcessStimulus" -> ofTriggered(stimulus, task, depth);
      default -> Optional.empty();
    };
  }

  private static Optional<BigDecimal> ofPeriodic(Element stimulus, DraftTask task) {
    stimulus
        .child("jitter")
        .ifPresent(jitter -> task.warn(jitter.origin(), "has jitter" + extent(jitter)));
    return Quantities.positiveTime(stimulus, "recurrence");
  }

  private static String extent(Element jitter) {
    return Quantities.positiveTime(jitter, jitter.is("TimeConstant") ? "value" : "upperBound")
        .map(time -> " of up to " + Wording.time(time))
        .orElse("");
  }

  private static Optional<BigDecimal> ofSporadic(Element stimulus, DraftTask task) {
    Optional<BigDecimal> shortest =
        stimulus.child("nextOccurrence").flatMap(Quantities::shortestTime);
    if (shortest.isPresent()) {
      task.warn(
          stimulus.origin(),
          "is not periodic; its shortest distance is taken as its period, which is safe for the load but can be too"
              + " optimistic for chains through it");
    }
    return shortest;
  }

  /** Only a single trigger gives a single rate. */
  private Optional<BigDecimal> ofTriggered(Element stimulus, DraftTask task, int depth) {
    List<Trigger> all = triggers.getOrDefault(stimulus, List.of());
    if (all.size() != 1 || all.get(0).times() > 1) {
      return Optional.empty();
    }
    Trigger trigger = all.get(0);
    Optional<BigDecimal> period =
        periodOf(trigger.process(), depth + 1)
            .map(
                Quantities.prescaler(stimulus).multiply(Quantities.prescaler(trigger.item()))
                    ::multiply);
    if (period.isPresent()) {
      task.warn(
          trigger.item().origin(),
          "is event-triggered by "
              + Wording.quote(trigger.process().task().name())
              + " and takes its period from there. Its release follows that task and jitters");
    }
    return period;
  }
}
