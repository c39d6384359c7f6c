package org.allot.exchange.amalthea;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.allot.exchange.amalthea.xmi.XmiElement;
import org.allot.exchange.amalthea.xmi.XmiModel;
import org.allot.exchange.draft.DraftTask;

/** The schedulers and interrupt controllers of a model, and the units that each is in charge of. */
final class Schedulers {
  /** It only holds other schedulers. */
  static final String GROUPING = "Grouping";

  private static final Set<String> FIXED_PRIORITY =
      Set.of("FixedPriorityPreemptive", "OSEK", "PriorityBased", GROUPING, "");

  /** How a scheduler chooses. */
  enum Rule {
    PRIORITY,
    PERIOD,
    DEADLINE,
    EDF,
    OTHER;

    /** The larger runs first; empty unless this rule ranks tasks by their times. */
    Optional<BigDecimal> urgencyOf(DraftTask task) {
      return switch (this) {
        case PERIOD -> task.period().map(BigDecimal::negate);
        case DEADLINE -> task.deadline().or(task::period).map(BigDecimal::negate);
        default -> Optional.empty();
      };
    }
  }

  private final XmiModel model;
  private final Map<XmiElement, Set<ProcessingUnit>> responsibilities = new LinkedHashMap<>();

  Schedulers(XmiModel model, ProcessingUnits units) {
    this.model = model;
    for (XmiElement allocation :
        model.all("mappingModel", "schedulerAllocation", "coreAllocation")) {
      for (XmiElement scheduler : model.known(allocation, "scheduler")) {
        responsibilities
            .computeIfAbsent(scheduler, key -> new LinkedHashSet<>())
            .addAll(units.among(model.known(allocation, "responsibility", "core")));
      }
    }
  }

  /** Its own, else those of the nearest scheduler above it that has some. */
  Set<ProcessingUnit> unitsOf(XmiElement scheduler) {
    Set<XmiElement> passed = new HashSet<>();
    Optional<XmiElement> next = Optional.of(scheduler);
    while (next.isPresent() && passed.add(next.get())) {
      if (!responsibilities.getOrDefault(next.get(), Set.of()).isEmpty()) {
        return responsibilities.get(next.get());
      }
      next = parentOf(next.get());
    }
    return Set.of();
  }

  /** Those of a class, such as "TaskScheduler", that are in charge of a unit. */
  List<XmiElement> of(ProcessingUnit unit, String type) {
    return responsibilities.keySet().stream()
        .filter(scheduler -> scheduler.is(type) && responsibilities.get(scheduler).contains(unit))
        .toList();
  }

  Optional<XmiElement> parentOf(XmiElement scheduler) {
    return scheduler.children("parentAssociation").stream()
        .flatMap(association -> model.known(association, "parent").stream())
        .findFirst();
  }

  /** Algorithms were classes up to 1.2 and are named definitions from 2.0 on. */
  String algorithmOf(XmiElement scheduler) {
    return scheduler
        .child("schedulingAlgorithm")
        .map(XmiElement::type)
        .or(() -> model.known(scheduler, "definition").stream().findFirst().map(XmiElement::name))
        .orElse("");
  }

  Rule ruleOf(XmiElement scheduler) {
    String algorithm = algorithmOf(scheduler);
    return switch (algorithm) {
      case "EarliestDeadlineFirst", "EDF" -> Rule.EDF;
      case "RateMonotonic" -> Rule.PERIOD;
      case "DeadlineMonotonic" -> Rule.DEADLINE;
      default -> FIXED_PRIORITY.contains(algorithm) ? Rule.PRIORITY : Rule.OTHER;
    };
  }
}
