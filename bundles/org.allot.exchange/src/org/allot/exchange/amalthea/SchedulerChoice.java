package org.allot.exchange.amalthea;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.allot.exchange.amalthea.xmi.XmiElement;

/**
 * Finds a scheduler of one class for each unit that needs one. It adds none, but may put one in
 * charge of another unit.
 */
final class SchedulerChoice {
  private final ProcessMapping mapping;
  private final Schedulers schedulers;
  private final List<XmiElement> all;
  private final boolean hasAffinity;
  private final Map<ProcessingUnit, XmiElement> chosen = new HashMap<>();
  private final Map<XmiElement, Set<ProcessingUnit>> reassigned = new LinkedHashMap<>();

  /**
   * @param hasAffinity whether a process can name its unit; if not, each needs its own scheduler
   */
  SchedulerChoice(
      ProcessMapping mapping,
      List<XmiElement> all,
      boolean hasAffinity,
      Map<ProcessingUnit, List<OsProcess>> busy) {
    this.mapping = mapping;
    schedulers = mapping.schedulers();
    this.all = all;
    this.hasAffinity = hasAffinity;
    busy.forEach(
        (unit, processes) -> inCharge(unit, processes).ifPresent(it -> chosen.put(unit, it)));
    for (ProcessingUnit unit : busy.keySet()) {
      if (!chosen.containsKey(unit)) {
        spare(unit).or(() -> shared(unit)).ifPresent(it -> chosen.put(unit, it));
      }
    }
  }

  Optional<XmiElement> of(ProcessingUnit unit) {
    return Optional.ofNullable(chosen.get(unit));
  }

  /** Those whose units change, with all their units. */
  Map<XmiElement, Set<ProcessingUnit>> reassigned() {
    return reassigned;
  }

  /** One that the import has analysed for the unit comes first, then that of most processes. */
  private Optional<XmiElement> inCharge(ProcessingUnit unit, List<OsProcess> processes) {
    List<XmiElement> analysed = mapping.taskSchedulersOf(unit);
    return all.stream()
        .filter(it -> schedulers.unitsOf(it).contains(unit))
        .filter(it -> hasAffinity || schedulers.unitsOf(it).size() == 1)
        .max(
            Comparator.<XmiElement, Boolean>comparing(analysed::contains)
                .thenComparing(it -> !schedulers.algorithmOf(it).equals(Schedulers.GROUPING))
                .thenComparingLong(
                    it ->
                        processes.stream()
                            .flatMap(process -> mapping.schedulerOf(process.element()).stream())
                            .filter(it::equals)
                            .count()));
  }

  private Optional<XmiElement> spare(ProcessingUnit unit) {
    Optional<XmiElement> spare =
        all.stream()
            .filter(it -> isMovable(it, unit) && !chosen.containsValue(it))
            .min(Comparator.comparingInt(it -> schedulers.unitsOf(it).size()));
    spare.ifPresent(it -> reassigned.put(it, new LinkedHashSet<>(List.of(unit))));
    return spare;
  }

  private Optional<XmiElement> shared(ProcessingUnit unit) {
    Optional<XmiElement> shared =
        all.stream().filter(it -> hasAffinity && isMovable(it, unit)).findFirst();
    shared.ifPresent(
        it ->
            reassigned
                .computeIfAbsent(it, key -> new LinkedHashSet<>(schedulers.unitsOf(key)))
                .add(unit));
    return shared;
  }

  /** It must follow priorities, stand alone, and stay within its ECU. */
  private boolean isMovable(XmiElement scheduler, ProcessingUnit to) {
    return schedulers.ruleOf(scheduler) == Schedulers.Rule.PRIORITY
        && schedulers.parentOf(scheduler).isEmpty()
        && all.stream().noneMatch(it -> schedulers.parentOf(it).equals(Optional.of(scheduler)))
        && reassigned.getOrDefault(scheduler, schedulers.unitsOf(scheduler)).stream()
            .allMatch(unit -> unit.ecu().equals(to.ecu()));
  }
}
