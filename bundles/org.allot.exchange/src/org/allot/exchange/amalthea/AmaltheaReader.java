package org.allot.exchange.amalthea;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.allot.exchange.draft.Draft;
import org.allot.exchange.draft.DraftTask;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Origin;
import org.allot.exchange.draft.Source;
import org.allot.exchange.draft.Wording;
import org.allot.exchange.options.ImportOption;
import org.allot.exchange.options.ImportOptions;

/** Reads the files of one Amalthea model. */
public final class AmaltheaReader {
  private final Model model;
  private final Draft draft;
  private final Activities activities;
  private final DataSizes sizes;
  private final Map<Element, Process> processes = new LinkedHashMap<>();

  private AmaltheaReader(Model model, Draft draft) {
    this.model = model;
    this.draft = draft;
    activities = new Activities(model);
    sizes = new DataSizes(model);
  }

  /** Takes the clock, in hertz, of the processors to which the model gives none. */
  public static void read(List<Source> sources, ImportOptions options, Draft draft) {
    Model model = new Model(XmlReader.read(sources));
    List<Element> tasks = model.all("swModel", "tasks", "isrs");
    if (tasks.isEmpty()) {
      throw new ImportException(
          Origin.of(sources.get(0).file()),
          model.all("swModel", "runnables").isEmpty()
              ? "The model has no tasks; import it together with the files that hold its software model"
              : "The model has runnables but no tasks; Allot places tasks, so put the runnables into tasks first");
    }
    new AmaltheaReader(model, draft).readTasks(tasks, options.get(ImportOption.CLOCK));
  }

  private Draft readTasks(List<Element> tasks, Optional<BigDecimal> clock) {
    draft
        .notes()
        .remark(
            draft.origin(),
            "Amalthea "
                + model.version()
                + ". Each WCET is the longest path in ticks, every distribution at its upper bound, rounded up");
    if (model.version().isUnknown()) {
      draft
          .notes()
          .warn(
              draft.origin(),
              "Amalthea "
                  + model.version()
                  + " is newer than Allot knows; what it has added is not read");
    }
    for (Element element : tasks) {
      DraftTask task = draft.addTask(element.name(), element.origin());
      processes.put(element, new Process(element, task, activities.of(element)));
    }
    List<WorstCase> worstCases =
        new HardwareReader(model, draft)
            .read(clock).stream()
                .map(processor -> new WorstCase(model, processor, sizes, draft.notes()))
                .toList();
    if (worstCases.isEmpty()) {
      draft
          .notes()
          .warn(
              draft.origin(),
              "No processing unit has a clock frequency, so ticks cannot become times; import the model together"
                  + " with the file that holds its hardware, or give --clock");
    }
    Periods.read(model, processes.values());
    for (Process process : processes.values()) {
      readWcets(process, worstCases);
      Behaviour.check(process);
      warnOfIdleRunnables(process);
    }
    Requirements.read(model, processes, draft.notes());
    Communication communication = new Communication(model, draft);
    communication.read(processes.values(), sizes);
    new EventChains(model, draft, processes, communication).read();
    Omissions.check(model, activities, draft.notes());
    return draft;
  }

  private static void readWcets(Process process, List<WorstCase> worstCases) {
    DraftTask task = process.task();
    for (WorstCase worstCase : worstCases) {
      Processor processor = worstCase.processor();
      String none = "has no WCET on " + Wording.quote(processor.name()) + ": ";
      Effort effort = worstCase.of(process.element());
      if (effort instanceof Effort.Bounded bounded && bounded.ticks().signum() > 0) {
        BigDecimal time = processor.time(bounded.ticks());
        if (processor.definition().isPresent()) {
          task.wcets().put(processor.name(), time);
        } else {
          task.setCommonWcet(time);
        }
        task.notes()
            .remark(
                task.origin(),
                "Ticks on "
                    + processor.name()
                    + ": "
                    + Wording.number(bounded.ticks().setScale(0, RoundingMode.CEILING)));
      } else if (effort instanceof Effort.Unknown unknown) {
        String owner =
            unknown
                .item()
                .enclosing("runnables")
                .map(Element::toString)
                .orElse("its activity graph");
        task.warn(unknown.item().origin(), none + owner + " " + unknown.reason());
      } else {
        task.warn(task.origin(), none + "nothing that it runs takes ticks");
      }
    }
  }

  /** A runnable whose time was never entered looks like one that takes none. */
  private void warnOfIdleRunnables(Process process) {
    List<String> idle =
        process.items().keySet().stream()
            .flatMap(item -> Graphs.callee(item, model).stream())
            .distinct()
            .filter(
                runnable ->
                    activities.of(runnable).keySet().stream().noneMatch(WorstCase::statesWork))
            .map(Element::name)
            .toList();
    if (!idle.isEmpty()) {
      process
          .task()
          .warn(
              process.task().origin(),
              "calls "
                  + Wording.list(idle)
                  + ", for which the model has no ticks; no time is counted for "
                  + (idle.size() == 1 ? "it" : "them"));
    }
  }
}
