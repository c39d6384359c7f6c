package org.allot.exchange.amalthea;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Finds a scheduler of one class for each unit that needs one. It adds none, but may put one in
 * charge of another unit.
 */
final class SchedulerChoice {
  private final Mapping mapping;
  private final Schedulers schedulers;
  private final List<Element> all;
  private final boolean hasAffinity;
  private final Map<Unit, Element> chosen = new HashMap<>();
  private final Map<Element, Set<Unit>> reassigned = new LinkedHashMap<>();

  /**
   * @param hasAffinity whether a process can name its unit; if not, each needs its own scheduler
   */
  SchedulerChoice(
      Mapping mapping, List<Element> all, boolean hasAffinity, Map<Unit, List<Process>> busy) {
    this.mapping = mapping;
    schedulers = mapping.schedulers();
    this.all = all;
    this.hasAffinity = hasAffinity;
    busy.forEach(
        (unit, processes) -> inCharge(unit, processes).ifPresent(it -> chosen.put(unit, it)));
    for (Unit unit : busy.keySet()) {
      if (!chosen.containsKey(unit)) {
        spare(unit).or(() -> shared(unit)).ifPresent(it -> chosen.put(unit, it));
      }
    }
  }

  Optional<Element> of(Unit unit) {
    return Optional.ofNullable(chosen.get(unit));
  }

  /** Those whose units change, with all their units. */
  Map<Element, Set<Unit>> reassigned() {
    return reassigned;
  }

  /** One that the import has analysed for the unit comes first, then that of most processes. */
  private Optional<Element> inCharge(Unit unit, List<Process> processes) {
    List<Element> analysed = mapping.taskSchedulersOf(unit);
    return all.stream()
        .filter(it -> schedulers.unitsOf(it).contains(unit))
        .filter(it -> hasAffinity || schedulers.unitsOf(it).size() == 1)
        .max(
            Comparator.<Element, Boolean>comparing(analysed::contains)
                .thenComparing(it -> !schedulers.algorithmOf(it).equals(Schedulers.GROUPING))
                .thenComparingLong(
                    it ->
                        processes.stream()
                            .flatMap(process -> mapping.schedulerOf(process.element()).stream())
                            .filter(it::equals)
                            .count()));
  }

  private Optional<Element> spare(Unit unit) {
    Optional<Element> spare =
        all.stream()
            .filter(it -> isMovable(it, unit) && !chosen.containsValue(it))
            .min(Comparator.comparingInt(it -> schedulers.unitsOf(it).size()));
    spare.ifPresent(it -> reassigned.put(it, new LinkedHashSet<>(List.of(unit))));
    return spare;
  }

  private Optional<Element> shared(Unit unit) {
    Optional<Element> shared =
        all.stream().filter(it -> hasAffinity && isMovable(it, unit)).findFirst();
    shared.ifPresent(
        it ->
            reassigned
                .computeIfAbsent(it, key -> new LinkedHashSet<>(schedulers.unitsOf(key)))
                .add(unit));
    return shared;
  }

  /** It must follow priorities, stand alone, and stay within its ECU. */
  private boolean isMovable(Element scheduler, Unit to) {
    return schedulers.ruleOf(scheduler) == Schedulers.Rule.PRIORITY
        && schedulers.parentOf(scheduler).isEmpty()
        && all.stream().noneMatch(it -> schedulers.parentOf(it).equals(Optional.of(scheduler)))
        && reassigned.getOrDefault(scheduler, schedulers.unitsOf(scheduler)).stream()
            .allMatch(unit -> unit.ecu().equals(to.ecu()));
  }
}
