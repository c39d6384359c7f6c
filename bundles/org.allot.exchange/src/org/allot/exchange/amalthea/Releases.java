package org.allot.exchange.amalthea;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.allot.exchange.amalthea.xmi.Quantities;
import org.allot.exchange.amalthea.xmi.XmiElement;
import org.allot.exchange.amalthea.xmi.XmiModel;
import org.allot.exchange.draft.DraftTask;
import org.allot.exchange.draft.Phrases;

/** Finds from its stimuli how often and how punctually each task is released. */
final class Releases {
  private static final int LONGEST_CASCADE = 100;

  private record Trigger(OsProcess process, XmiElement item) {}

  private final XmiModel model;
  private final Map<XmiElement, List<Trigger>> triggers = new HashMap<>();
  private final Set<OsProcess> visited = new HashSet<>();
  private final Map<OsProcess, BigDecimal> longest = new HashMap<>();

  /** Each after the task that triggers it. */
  private final Map<OsProcess, Trigger> triggered = new LinkedHashMap<>();

  /** Sets the periods, and the jitter of periodic stimuli. */
  Releases(XmiModel model, Collection<OsProcess> processes) {
    this.model = model;
    for (OsProcess process : processes) {
      for (XmiElement item : process.items().keySet()) {
        if (item.is("InterProcessTrigger")) {
          triggers
              .computeIfAbsent(model.required(item, "stimulus"), key -> new ArrayList<>())
              .add(new Trigger(process, item));
        }
      }
    }
    processes.forEach(process -> periodOf(process, 0));
  }

  /** The longest time until all of a task runs again; empty if the source gives none. */
  Optional<BigDecimal> longestDistance(OsProcess process) {
    for (XmiElement item : process.items().keySet()) {
      Optional<XmiElement> callee = ActivityGraphs.callee(item, model);
      if (callee.isPresent() && ActivityGraphs.isSkippable(item, callee.get())) {
        return Optional.empty();
      }
    }
    return Optional.ofNullable(longest.get(process));
  }

  /**
   * A trigger comes at any time up to its task's deadline, which is the jitter of what it releases.
   * All other deadlines must be final.
   */
  void delayTriggered() {
    triggered.forEach(
        (process, trigger) -> {
          DraftTask task = process.task();
          DraftTask cause = trigger.process().task();
          if (task.deadline().isPresent()) {
            task.caveat(
                trigger.item().origin(),
                "is triggered, and its requirement counts from its latest release; after an earlier"
                    + " one it can take longer");
          }
          task.delay(cause.deadline().or(cause::period).orElseThrow());
          task.warn(
              trigger.item().origin(),
              "is triggered by "
                  + Phrases.quote(cause.name())
                  + ": it takes its period from there, and that task's deadline as its jitter");
        });
  }

  /** Tasks that trigger each other in a circle find no period here. */
  private Optional<BigDecimal> periodOf(OsProcess process, int depth) {
    DraftTask task = process.task();
    if (depth <= LONGEST_CASCADE && visited.add(process)) {
      List<XmiElement> stimuli = model.targets(process.element(), "stimuli");
      Optional<BigDecimal> period =
          stimuli.size() == 1 ? of(stimuli.get(0), process, depth) : Optional.empty();
      period.ifPresentOrElse(
          task::setPeriod, () -> task.ask(task.origin(), whyNone(stimuli) + DraftTask.GIVE_PERIOD));
    }
    return task.period();
  }

  private static String whyNone(List<XmiElement> stimuli) {
    return switch (stimuli.size()) {
      case 0 -> "has no stimulus";
      case 1 -> "is activated by " + stimuli.get(0) + ", which gives it no period";
      default ->
          "has several stimuli, " + Phrases.list(stimuli.stream().map(XmiElement::name).toList());
    };
  }

  private Optional<BigDecimal> of(XmiElement stimulus, OsProcess process, int depth) {
    DraftTask task = process.task();
    Quantities.positiveTime(stimulus, "offset")
        .ifPresent(
            offset ->
                task.warn(
                    stimulus.origin(),
                    "has an offset of " + Phrases.time(offset) + DraftTask.OFFSET_DROPPED));
    Optional<BigDecimal> period =
        switch (stimulus.type()) {
          case "PeriodicStimulus" -> ofPeriodic(stimulus, process);
          case "RelativePeriodicStimulus" -> ofSporadic(stimulus, process);
          case "InterProcessStimulus" -> ofTriggered(stimulus, process, depth);
          default -> Optional.empty();
        };
    if (!stimulus
        .children("executionCondition", "enablingModeValueList", "disablingModeValueList")
        .isEmpty()) {
      task.warn(stimulus.origin(), "is activated only in some modes; it is taken to run in all");
      longest.remove(process);
    }
    return period;
  }

  private Optional<BigDecimal> ofPeriodic(XmiElement stimulus, OsProcess process) {
    DraftTask task = process.task();
    for (XmiElement jitter : stimulus.children("jitter", "stimulusDeviation")) {
      Quantities.longestTime(jitter)
          .flatMap(late -> Quantities.lead(jitter).map(late.max(BigDecimal.ZERO)::add))
          .ifPresentOrElse(
              task::setJitter,
              () -> task.caveat(jitter.origin(), "has jitter without a bound, which is left out"));
    }
    if (!model.known(stimulus, "clock").isEmpty() || model.dangles(stimulus, "clock")) {
      task.caveat(
          stimulus.origin(), "follows a clock that varies, but is analysed at its nominal period");
    }
    Optional<BigDecimal> period = Quantities.positiveTime(stimulus, "recurrence");
    period.ifPresent(time -> longest.put(process, time));
    return period;
  }

  private Optional<BigDecimal> ofSporadic(XmiElement stimulus, OsProcess process) {
    Optional<XmiElement> distance =
        stimulus.children("nextOccurrence", "stimulusDeviation").stream().findFirst();
    distance.flatMap(Quantities::longestTime).ifPresent(time -> longest.put(process, time));
    Optional<BigDecimal> shortest = distance.flatMap(Quantities::shortestTime);
    if (shortest.isPresent()) {
      process
          .task()
          .notes()
          .remark(stimulus.origin(), "Sporadic: the period is its least distance");
    }
    return shortest;
  }

  /** Only one task that triggers at most once in an activation gives a single rate. */
  private Optional<BigDecimal> ofTriggered(XmiElement stimulus, OsProcess process, int depth) {
    List<Trigger> all = triggers.getOrDefault(stimulus, List.of());
    if (all.stream().map(Trigger::process).distinct().count() != 1) {
      return Optional.empty();
    }
    OsProcess cause = all.get(0).process();
    Set<XmiElement> items = all.stream().map(Trigger::item).collect(Collectors.toSet());
    Stretch count =
        new Stretches(
                model, item -> items.contains(item) ? Stretch.of(BigDecimal.ONE) : Stretch.EMPTY)
            .of(cause.element());
    if (count.through().compareTo(BigDecimal.ONE) > 0) {
      return Optional.empty();
    }
    // Triggers in different branches count on their own, and may come due in a row.
    BigDecimal factor =
        Quantities.prescaler(stimulus)
            .multiply(all.size() == 1 ? Quantities.prescaler(all.get(0).item()) : BigDecimal.ONE);
    Optional<BigDecimal> period = periodOf(cause, depth + 1).map(factor::multiply);
    if (period.isPresent()) {
      triggered.put(process, all.get(0));
      Stretch untriggered =
          new Stretches(model, item -> items.contains(item) ? Stretch.CLOSE : Stretch.EMPTY)
              .of(cause.element());
      if (untriggered.through().signum() < 0 && longest.containsKey(cause) && all.size() == 1) {
        longest.put(process, longest.get(cause).multiply(factor));
      }
    }
    return period;
  }
}
