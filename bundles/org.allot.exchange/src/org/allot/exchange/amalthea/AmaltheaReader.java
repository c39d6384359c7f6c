package org.allot.exchange.amalthea;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.allot.exchange.amalthea.xmi.XmiElement;
import org.allot.exchange.amalthea.xmi.XmiModel;
import org.allot.exchange.draft.DraftCore;
import org.allot.exchange.draft.DraftSystem;
import org.allot.exchange.draft.DraftTask;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Origin;
import org.allot.exchange.draft.SourceText;
import org.allot.exchange.options.ImportOption;
import org.allot.exchange.options.ImportOptions;

/** Reads the files of one Amalthea model. */
public final class AmaltheaReader {
  private final XmiModel model;
  private final ImportOptions options;
  private final DraftSystem draft;
  private final Activities activities;
  private final DataSizes sizes;
  private final ProcessingUnits units;
  private final ProcessMapping mapping;
  private final Map<XmiElement, OsProcess> processes = new LinkedHashMap<>();

  AmaltheaReader(XmiModel model, ImportOptions options, DraftSystem draft) {
    this.model = model;
    this.options = options;
    this.draft = draft;
    describe();
    activities = new Activities(model);
    sizes = new DataSizes(model);
    units = new ProcessingUnits(model, options, draft.notes());
    mapping = new ProcessMapping(model, units);
  }

  /** Adds what the files say to the draft. */
  public static void read(List<SourceText> sources, ImportOptions options, DraftSystem draft) {
    new AmaltheaReader(new XmiModel(sources), options, draft).read();
  }

  ProcessMapping mapping() {
    return mapping;
  }

  /** After {@link #read}. */
  Collection<OsProcess> processes() {
    return processes.values();
  }

  /** Call once. Returns the draft's core for each unit. */
  Map<ProcessingUnit, DraftCore> read() {
    for (XmiElement element : model.all("swModel", "tasks", "isrs")) {
      DraftTask task = draft.addTask(element.name(), element.origin());
      processes.put(element, new OsProcess(element, task, activities.of(element)));
    }
    if (processes.isEmpty()) {
      requireHardware();
    }
    Releases releases = new Releases(model, processes.values());
    Requirements requirements = new Requirements(model, processes, draft.notes());

    Map<OsProcess, Set<ProcessingUnit>> forbidden =
        new Affinities(model, draft, units, mapping.schedulers(), processes.values()).read();
    HardwareReader hardware = new HardwareReader(draft, units, mapping, requirements, forbidden);
    checkClocks(hardware.processors());
    readWork(hardware.processors(), forbidden);
    Communication communication = new Communication(model, draft);
    communication.read(processes.values(), sizes);
    new CanBuses(model, units, draft).read();
    if (!processes.isEmpty()) {
      new EventChains(model, draft, processes, communication, releases).read();
    }
    processes.values().forEach(Behaviour::read);
    releases.delayTriggered();
    new Placements(model, mapping, draft, options.get(ImportOption.PRIORITY_ORDER))
        .place(processes.values(), hardware.cores());
    Omissions.check(model, activities, draft.notes());
    return hardware.cores();
  }

  private void describe() {
    String version = "Amalthea " + model.version();
    draft
        .notes()
        .remark(
            draft.origin(),
            version
                + ". Each WCET is the longest path in ticks, every distribution at its upper bound, rounded up");
    if (model.version().isUnknown()) {
      draft
          .notes()
          .caveat(
              draft.origin(),
              version + " is newer than Allot knows; what it has added is not read");
    }
  }

  private void requireHardware() {
    String lack =
        model.all("swModel", "runnables").isEmpty()
            ? "The model has no tasks; import it together with the files that hold its software model"
            : "The model has runnables but no tasks; Allot places tasks, so put the runnables into tasks first";
    Origin origin = Origin.of(model.roots().get(0).origin().file());
    if (units.all().isEmpty()) {
      throw new ImportException(origin, lack);
    }
    draft.notes().warn(origin, lack + ". Only its hardware is imported");
  }

  private void checkClocks(List<UnitKind> processors) {
    Optional<BigDecimal> given = options.get(ImportOption.CLOCK);
    if (processors.isEmpty()) {
      draft
          .notes()
          .warn(
              draft.origin(),
              "No processing unit has a clock frequency, so ticks cannot become times; import the model together"
                  + " with the file that holds its hardware, or give --clock");
    } else if (given.isPresent()
        && processors.stream().noneMatch(it -> it.hertz().compareTo(given.get()) == 0)) {
      draft
          .notes()
          .warn(
              draft.origin(),
              "--clock has no effect: every processor has its clock, which only --force-clock replaces");
    }
  }

  private void readWork(List<UnitKind> processors, Map<OsProcess, Set<ProcessingUnit>> forbidden) {
    Optional<MemoryLatency> memory = memoryLatency();
    List<WorstCase> worstCases = new ArrayList<>();
    for (UnitKind processor : processors) {
      NeedConverter needs =
          new NeedConverter(
              model, processor, options.get(ImportOption.EXECUTION_NEEDS), draft.notes());
      worstCases.add(new WorstCase(model, processor, sizes, needs, memory));
    }
    Wcets wcets = new Wcets(model, activities, worstCases);
    Map<OsProcess, List<WorstCase>> usable = new LinkedHashMap<>();
    for (OsProcess process : processes.values()) {
      usable.put(process, wcets.read(process, forbidden.getOrDefault(process, Set.of())));
    }
    wcets.stateIdleRunnables(processes.values(), draft.notes());
    new Preemption(model, mapping, draft, usable).read();
  }

  /** Empty unless accesses are to be counted. */
  private Optional<MemoryLatency> memoryLatency() {
    MemoryLatency memory = new MemoryLatency(model, units);
    boolean hasAccesses =
        processes.values().stream()
            .flatMap(process -> process.items().keySet().stream())
            .anyMatch(item -> !model.known(item, "data", "label").isEmpty());
    Optional<Origin> stated = memory.origin().filter(origin -> hasAccesses);
    boolean counts = options.has(ImportOption.MEMORY_ACCESSES);
    if (stated.isPresent() && counts) {
      draft
          .notes()
          .remark(stated.get(), "Each access to data counts at the worst latency of the source");
      return Optional.of(memory);
    } else if (stated.isPresent()) {
      draft
          .notes()
          .caveat(
              stated.get(),
              "The time of memory accesses is not in the WCETs; --memory-accesses counts it");
    } else if (counts) {
      draft
          .notes()
          .warn(draft.origin(), "--memory-accesses has no effect: no access has a latency");
    }
    return Optional.empty();
  }
}
