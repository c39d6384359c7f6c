package org.allot.exchange.amalthea;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.allot.exchange.draft.DraftCore;
import org.allot.exchange.draft.DraftSystem;
import org.allot.exchange.draft.DraftTask;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Phrases;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Task;

/** Finds a processing unit of the source for each busy core of an allocation. */
final class UnitChoice {
  /** A busy core, with its processes from the highest rank down. */
  private record BusyCore(Ecu ecu, List<OsProcess> processes) {}

  private final Problem problem;
  private final ProcessMapping mapping;
  private final Map<ProcessingUnit, DraftCore> cores;
  private final DraftSystem draft;
  private final Set<String> warnings;
  private final Map<ProcessingUnit, BusyCore> chosen = new HashMap<>();

  UnitChoice(
      Problem problem,
      ProcessMapping mapping,
      Map<ProcessingUnit, DraftCore> cores,
      DraftSystem draft,
      Set<String> warnings) {
    this.warnings = warnings;
    this.problem = problem;
    this.mapping = mapping;
    this.cores = cores;
    this.draft = draft;
  }

  /** Returns the processes of each busy unit, highest rank first. */
  Map<ProcessingUnit, List<OsProcess>> choose(
      Allocation allocation, Collection<OsProcess> processes) {
    Map<String, OsProcess> byName = new HashMap<>();
    processes.forEach(process -> byName.put(process.task().name(), process));
    List<String> unknown =
        problem.tasks().stream().map(Task::name).filter(name -> !byName.containsKey(name)).toList();
    String lack = "The source has no task " + Phrases.list(unknown);
    if (!unknown.isEmpty() && unknown.size() == problem.tasks().size()) {
      throw new ImportException(
          draft.origin(), lack + "; give the files that the model was imported from");
    } else if (!unknown.isEmpty()) {
      warnings.add(lack + ", and the copy adds none");
    }
    List<BusyCore> unnamed = new ArrayList<>();
    for (Ecu ecu : allocation.ecus()) {
      for (List<Integer> core : ecu.cores()) {
        BusyCore need =
            new BusyCore(
                ecu,
                core.stream()
                    .map(task -> problem.tasks().get(task).name())
                    .filter(byName::containsKey)
                    .map(byName::get)
                    .toList());
        if (!need.processes().isEmpty()) {
          free(need)
              .filter(unit -> unit.name().equals(ecu.name()))
              .findFirst()
              .ifPresentOrElse(unit -> chosen.put(unit, need), () -> unnamed.add(need));
        }
      }
    }
    unnamed.sort(Comparator.comparingLong(this::mostAtHome).reversed());
    for (BusyCore need : unnamed) {
      ProcessingUnit unit =
          free(need)
              .max(Comparator.comparingLong(it -> atHome(need, it)))
              .orElseThrow(() -> noUnit(need.ecu()));
      chosen.put(unit, need);
    }
    Map<ProcessingUnit, List<OsProcess>> ranked = new LinkedHashMap<>();
    cores.keySet().stream()
        .filter(chosen::containsKey)
        .forEach(unit -> ranked.put(unit, chosen.get(unit).processes()));
    checkTimes(processes);
    return ranked;
  }

  private long mostAtHome(BusyCore need) {
    return free(need).mapToLong(unit -> atHome(need, unit)).max().orElse(0);
  }

  /** How many of its processes the source runs there already. */
  private long atHome(BusyCore need, ProcessingUnit unit) {
    return need.processes().stream()
        .filter(it -> mapping.unitsOf(it.element()).contains(unit))
        .count();
  }

  /** A type that the source does not have by its name stands for all variants of a definition. */
  private Stream<ProcessingUnit> free(BusyCore need) {
    String type = problem.ecuTypes().get(need.ecu().type()).name();
    String subsystem = problem.subsystems().get(need.ecu().subsystem()).name();
    boolean isVariant = draft.types().containsKey(type);
    boolean hasOneEcu = cores.values().stream().map(DraftCore::subsystem).distinct().count() == 1;
    return cores.keySet().stream()
        .filter(unit -> !chosen.containsKey(unit))
        .filter(unit -> hasOneEcu || cores.get(unit).subsystemName().equals(subsystem))
        .filter(
            unit ->
                cores
                    .get(unit)
                    .type()
                    .map(
                        own ->
                            isVariant
                                ? own.equals(type)
                                : own.equalsIgnoreCase(type)
                                    || draft.types().get(own).family().equalsIgnoreCase(type))
                    .orElse(true));
  }

  private ImportException noUnit(Ecu ecu) {
    return new ImportException(
        draft.origin(),
        "The source has no free processing unit of the type "
            + Phrases.quote(problem.ecuTypes().get(ecu.type()).name())
            + " in "
            + Phrases.quote(problem.subsystems().get(ecu.subsystem()).name())
            + " for the ECU "
            + Phrases.quote(ecu.name())
            + ", and an export adds no hardware; add one to the source, or give the clock that the import had");
  }

  /** What was proven of the model holds for the copy only if the source asks for no more. */
  private void checkTimes(Collection<OsProcess> processes) {
    Map<String, Task> tasks = new HashMap<>();
    problem.tasks().forEach(task -> tasks.put(task.name(), task));
    Set<OsProcess> placed = new HashSet<>();
    Set<OsProcess> harder = new HashSet<>();
    chosen.forEach(
        (unit, need) -> {
          placed.addAll(need.processes());
          need.processes().stream()
              .filter(
                  it ->
                      isHarder(
                          it.task(),
                          cores.get(unit),
                          tasks.get(it.task().name()),
                          need.ecu().type()))
              .forEach(harder::add);
        });
    warn(
        processes,
        harder::contains,
        "The source has a longer WCET, or a shorter period or deadline, than the model for ",
        ", so the allocation may not hold in the copy");
    warn(
        processes,
        it -> !placed.contains(it),
        "The allocation does not place ",
        "; the copy keeps what the source says, which has not been checked");
  }

  private boolean isHarder(DraftTask source, DraftCore core, Task task, int type) {
    BigDecimal unit = BigDecimal.valueOf(problem.resolution().nanoseconds());
    LongFunction<BigDecimal> time = value -> unit.multiply(BigDecimal.valueOf(value));
    Optional<BigDecimal> wcet = source.commonWcet().or(() -> core.type().map(source.wcets()::get));
    return wcet.filter(it -> it.compareTo(time.apply(task.wcet(type))) > 0).isPresent()
        || source.period().filter(it -> it.compareTo(time.apply(task.period())) < 0).isPresent()
        || source
            .deadline()
            .filter(it -> it.compareTo(time.apply(task.deadline())) < 0)
            .isPresent();
  }

  private void warn(
      Collection<OsProcess> processes, Predicate<OsProcess> which, String start, String end) {
    List<String> names = processes.stream().filter(which).map(it -> it.task().name()).toList();
    if (!names.isEmpty()) {
      warnings.add(start + Phrases.list(names) + end);
    }
  }
}
