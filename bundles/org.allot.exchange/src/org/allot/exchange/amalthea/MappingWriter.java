package org.allot.exchange.amalthea;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.allot.exchange.amalthea.xmi.AmaltheaVersion;
import org.allot.exchange.amalthea.xmi.Quantities;
import org.allot.exchange.amalthea.xmi.XmiEditor;
import org.allot.exchange.amalthea.xmi.XmiEditor.Added;
import org.allot.exchange.amalthea.xmi.XmiElement;
import org.allot.exchange.amalthea.xmi.XmiModel;

/** Writes allocations and priorities in the form of the model's version. */
final class MappingWriter {
  private final XmiModel model;
  private final AmaltheaVersion version;
  private final ProcessMapping mapping;
  private final XmiEditor editor;
  private final Set<String> warnings;
  private Optional<Added> newPart = Optional.empty();

  MappingWriter(XmiModel model, ProcessMapping mapping, XmiEditor editor, Set<String> warnings) {
    this.model = model;
    version = model.version();
    this.mapping = mapping;
    this.editor = editor;
    this.warnings = warnings;
  }

  /** Puts a scheduler in charge of these units alone. */
  void assign(XmiElement scheduler, Collection<ProcessingUnit> units) {
    String tag = version.hasAffinity() ? "schedulerAllocation" : "coreAllocation";
    String feature = version.hasAffinity() ? "responsibility" : "core";
    List<XmiElement> targets = units.stream().map(ProcessingUnit::element).toList();
    Optional<XmiElement> existing =
        keepFirst(
            model.all("mappingModel", tag).stream()
                .filter(it -> model.refersTo(it, "scheduler", scheduler))
                .toList());
    if (existing.isPresent()) {
      editor.refer(existing.get(), feature, targets);
      for (String executing : List.of("executingPU", "executingCore")) {
        if (!targets.containsAll(model.known(existing.get(), executing))) {
          editor.refer(existing.get(), executing, targets.subList(0, 1));
        }
      }
    } else {
      Added allocation = add(tag, scheduler);
      editor.refer(allocation, "scheduler", List.of(scheduler));
      editor.refer(allocation, feature, targets);
    }
  }

  /** Without a priority, the process keeps the one that it has. */
  void place(
      XmiElement process,
      ProcessingUnit unit,
      Optional<XmiElement> scheduler,
      Optional<String> priority) {
    boolean isTask = process.is("Task");
    Optional<XmiElement> existing = keepFirst(mapping.allocationsOf(process));
    Map<String, List<XmiElement>> references = new LinkedHashMap<>();
    references.put(isTask ? "task" : "isr", List.of(process));
    references.put(isTask ? "scheduler" : "controller", scheduler.stream().toList());
    if (isTask && version.hasAffinity()) {
      references.put(
          version.hasProcessingUnits() ? "affinity" : "coreAffinity", List.of(unit.element()));
    }
    if (!version.hasAffinity()) {
      priority.ifPresent(value -> editor.set(process, ProcessMapping.PRIORITY, value));
    }
    if (existing.isPresent()) {
      references.forEach((feature, targets) -> editor.refer(existing.get(), feature, targets));
      priority.ifPresent(value -> setPriority(existing.get(), value));
    } else {
      Added allocation = add(isTask ? "taskAllocation" : "isrAllocation", process);
      references.forEach((feature, targets) -> editor.refer(allocation, feature, targets));
      if (priority.isPresent() && version.hasAffinity() && isTask) {
        addParameter(tag -> editor.add(allocation, tag), priority.get());
      } else if (priority.isPresent() && version.hasAffinity()) {
        allocation.set(ProcessMapping.PRIORITY, priority.get());
      }
    }
  }

  /** A runnable that is mapped itself goes with the processes that call it. */
  void follow(Map<XmiElement, Set<XmiElement>> schedulersOfRunnables) {
    for (XmiElement allocation : model.all("mappingModel", "runnableAllocation")) {
      model.known(allocation, "entity").stream()
          .map(runnable -> schedulersOfRunnables.getOrDefault(runnable, Set.of()))
          .filter(schedulers -> schedulers.size() == 1)
          .findFirst()
          .ifPresent(schedulers -> editor.refer(allocation, "scheduler", List.copyOf(schedulers)));
    }
  }

  private void setPriority(XmiElement allocation, String value) {
    if (!version.hasAffinity()) {
      // Here it would override that of the process.
      if (Quantities.number(allocation, ProcessMapping.PRIORITY)
          .filter(it -> it.signum() != 0)
          .isPresent()) {
        editor.set(allocation, ProcessMapping.PRIORITY, value);
      }
    } else if (allocation.tag().equals("isrAllocation")) {
      editor.set(allocation, ProcessMapping.PRIORITY, value);
    } else if (version.hasSchedulerDefinitions()) {
      List<XmiElement> entries = mapping.entriesOf(allocation, ProcessMapping.PRIORITY);
      if (entries.size() == 1 && entries.get(0).child("value").isPresent()) {
        editor.set(entries.get(0).child("value").orElseThrow(), "value", value);
      } else {
        entries.forEach(editor::remove);
        addParameter(tag -> editor.add(allocation, tag), value);
      }
    } else {
      allocation
          .child("schedulingParameters")
          .ifPresentOrElse(
              parameters -> editor.set(parameters, ProcessMapping.PRIORITY, value),
              () -> addParameter(tag -> editor.add(allocation, tag), value));
    }
  }

  private void addParameter(Function<String, Added> child, String value) {
    if (!version.hasSchedulerDefinitions()) {
      child.apply("schedulingParameters").set(ProcessMapping.PRIORITY, value);
      return;
    }
    List<XmiElement> definition =
        model.all("osModel", "schedulingParameterDefinitions").stream()
            .filter(it -> it.has("name", ProcessMapping.PRIORITY))
            .limit(1)
            .toList();
    Added entry = child.apply(definition.isEmpty() ? "customProperties" : "schedulingParameters");
    if (definition.isEmpty()) {
      entry.set("key", ProcessMapping.PRIORITY);
      warnings.add(
          "The source defines no scheduling parameter 'priority', so the priorities are custom properties");
    }
    editor.refer(entry, "key", definition);
    Added number = editor.add(entry, "value");
    editor.setType(number, "IntegerObject");
    number.set("value", value);
  }

  private Optional<XmiElement> keepFirst(List<XmiElement> allocations) {
    allocations.stream().skip(1).forEach(editor::remove);
    return allocations.stream().findFirst();
  }

  /** A model without a mapping gets one in the file of the first element that is mapped. */
  private Added add(String tag, XmiElement subject) {
    Optional<XmiElement> part =
        model.roots().stream().flatMap(root -> root.child("mappingModel").stream()).findFirst();
    if (part.isPresent()) {
      return editor.add(part.get(), tag);
    }
    newPart = newPart.or(() -> Optional.of(editor.add(subject.root(), "mappingModel")));
    return editor.add(newPart.orElseThrow(), tag);
  }
}
