package org.allot.exchange.amalthea;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.allot.exchange.amalthea.xmi.Quantities;
import org.allot.exchange.amalthea.xmi.XmiElement;
import org.allot.exchange.amalthea.xmi.XmiModel;
import org.allot.exchange.draft.Decimals;

/** Where the source runs each process, under which scheduler, and at which priority. */
final class ProcessMapping {
  static final String PRIORITY = "priority";

  private final XmiModel model;
  private final ProcessingUnits units;
  private final Schedulers schedulers;
  private final Map<XmiElement, List<XmiElement>> allocations = new HashMap<>();
  private final Map<ProcessingUnit, Set<XmiElement>> inUse = new HashMap<>();

  /** Whether the source gives priorities and no mapping, for its only unit. */
  private final boolean isImplied;

  /** Whether a process without a priority has 0, which the oldest versions do not write. */
  private final boolean omitsZero;

  ProcessMapping(XmiModel model, ProcessingUnits units) {
    this.model = model;
    this.units = units;
    schedulers = new Schedulers(model, units);
    for (XmiElement allocation : model.all("mappingModel", "taskAllocation", "isrAllocation")) {
      for (XmiElement process : model.known(allocation, "task", "isr")) {
        allocations.computeIfAbsent(process, key -> new ArrayList<>()).add(allocation);
      }
    }
    List<XmiElement> processes = model.all("swModel", "tasks", "isrs");
    boolean hasPriorities = processes.stream().anyMatch(it -> parameter(it, PRIORITY).isPresent());
    isImplied = units.all().size() == 1 && (!allocations.isEmpty() || hasPriorities);
    omitsZero = hasPriorities && !model.version().hasAffinity();
    for (XmiElement task : model.all("swModel", "tasks")) {
      for (ProcessingUnit unit : unitsOf(task)) {
        schedulerOf(task).ifPresent(inUse.computeIfAbsent(unit, key -> new LinkedHashSet<>())::add);
      }
    }
  }

  Schedulers schedulers() {
    return schedulers;
  }

  List<XmiElement> allocationsOf(XmiElement process) {
    return allocations.getOrDefault(process, List.of());
  }

  Optional<XmiElement> schedulerOf(XmiElement process) {
    return allocationsOf(process).stream()
        .flatMap(allocation -> model.known(allocation, "scheduler", "controller").stream())
        .findFirst();
  }

  /** Where it may run: its affinity, else wherever its scheduler is in charge. */
  List<ProcessingUnit> unitsOf(XmiElement process) {
    Set<ProcessingUnit> found = new LinkedHashSet<>();
    for (XmiElement allocation : allocationsOf(process)) {
      List<XmiElement> affinity = model.known(allocation, "affinity", "coreAffinity");
      found.addAll(units.among(affinity));
      if (affinity.isEmpty()) {
        model
            .known(allocation, "scheduler", "controller")
            .forEach(scheduler -> found.addAll(schedulers.unitsOf(scheduler)));
      }
    }
    return List.copyOf(found.isEmpty() && isImplied ? units.all() : found);
  }

  /** Those that run tasks on it, else those in charge of it. */
  List<XmiElement> taskSchedulersOf(ProcessingUnit unit) {
    Set<XmiElement> used = inUse.getOrDefault(unit, Set.of());
    return used.isEmpty() ? schedulers.of(unit, "TaskScheduler") : List.copyOf(used);
  }

  boolean hasEdf(ProcessingUnit unit) {
    List<XmiElement> all = taskSchedulersOf(unit);
    return !all.isEmpty()
        && all.stream().allMatch(it -> schedulers.ruleOf(it) == Schedulers.Rule.EDF);
  }

  Optional<BigDecimal> priorityOf(XmiElement process) {
    return parameter(process, PRIORITY)
        .or(() -> Optional.of(BigDecimal.ZERO).filter(zero -> omitsZero));
  }

  /** Tasks of one OSEK group do not preempt each other. Zero is no group. */
  Optional<BigDecimal> groupOf(XmiElement process) {
    return parameter(process, "taskGroup")
        .or(() -> parameter(process, "osekTaskGroup"))
        .filter(group -> group.signum() != 0);
  }

  /** The elements whose child "value" holds a parameter of an allocation or a process. */
  List<XmiElement> entriesOf(XmiElement owner, String name) {
    return owner.children("schedulingParameters", "customProperties").stream()
        .filter(
            entry ->
                entry.has("key", name)
                    || entry.tag().equals("schedulingParameters")
                        && model.known(entry, "key").stream()
                            .anyMatch(key -> key.has("name", name)))
        .toList();
  }

  /**
   * It has been an attribute of the process, of its allocation and of the allocation's parameters,
   * and is now an entry among those. APP4MC's migration leaves it as a custom property.
   */
  private Optional<BigDecimal> parameter(XmiElement process, String name) {
    List<XmiElement> owners = new ArrayList<>();
    for (XmiElement allocation : allocationsOf(process)) {
      owners.addAll(allocation.children("schedulingParameters"));
      // Up to 0.8.0, zero here leaves the priority to the process.
      if (model.version().hasAffinity() || !allocation.has(name, "0")) {
        owners.add(allocation);
      }
    }
    owners.add(process);
    return owners.stream()
        .flatMap(
            owner ->
                Stream.concat(
                    Quantities.number(owner, name).stream(),
                    entriesOf(owner, name).stream()
                        .flatMap(entry -> entry.children("value").stream())
                        .map(value -> value.get("value").strip())
                        .flatMap(text -> Decimals.parse(text.isEmpty() ? "0" : text).stream())))
        .findFirst();
  }
}
