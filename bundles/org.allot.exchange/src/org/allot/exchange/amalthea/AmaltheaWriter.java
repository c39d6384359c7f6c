package org.allot.exchange.amalthea;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.allot.exchange.amalthea.xmi.XmiEditor;
import org.allot.exchange.amalthea.xmi.XmiElement;
import org.allot.exchange.amalthea.xmi.XmiModel;
import org.allot.exchange.draft.DraftCore;
import org.allot.exchange.draft.DraftSystem;
import org.allot.exchange.draft.Origin;
import org.allot.exchange.draft.Phrases;
import org.allot.exchange.draft.SourceText;
import org.allot.exchange.options.ImportOption;
import org.allot.exchange.options.ImportOptions;
import org.allot.exchange.options.PriorityOrder;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Problem;

/** Copies an Amalthea model with an allocation in place of its mapping and its priorities. */
public final class AmaltheaWriter {
  /** The files under the names of their sources, and what the user must know about them. */
  public record Copy(List<SourceText> files, List<String> warnings) {}

  private final XmiModel model;
  private final AmaltheaReader reader;
  private final ProcessMapping mapping;
  private final DraftSystem draft;
  private final boolean isLargerFirst;
  private final Set<String> warnings = new LinkedHashSet<>();
  private final XmiEditor editor;
  private final MappingWriter writer;
  private final Map<XmiElement, Set<XmiElement>> schedulersOfRunnables = new HashMap<>();

  private AmaltheaWriter(List<SourceText> sources, ImportOptions options) {
    model = new XmiModel(sources);
    draft = new DraftSystem(Origin.of(sources.get(0).file()));
    reader = new AmaltheaReader(model, options, draft);
    mapping = reader.mapping();
    isLargerFirst =
        !options.get(ImportOption.PRIORITY_ORDER).equals(Optional.of(PriorityOrder.SMALLER_FIRST));
    editor = new XmiEditor(model, sources);
    writer = new MappingWriter(model, mapping, editor, warnings);
  }

  /**
   * Takes the options of the import.
   *
   * @throws ImportException if the source's hardware or schedulers cannot express the allocation
   */
  public static Copy write(
      List<SourceText> sources, ImportOptions options, Problem problem, Allocation allocation) {
    return new AmaltheaWriter(sources, options).write(problem, allocation);
  }

  private Copy write(Problem problem, Allocation allocation) {
    Map<ProcessingUnit, DraftCore> cores = reader.read();
    Map<ProcessingUnit, List<OsProcess>> ranked =
        new UnitChoice(problem, mapping, cores, draft, warnings)
            .choose(allocation, reader.processes());
    ranked.forEach(this::requireInterruptsFirst);
    place(only("Task", ranked), "TaskScheduler", model.version().hasAffinity(), cores.size());
    place(only("ISR", ranked), "InterruptController", false, cores.size());
    writer.follow(schedulersOfRunnables);
    if (!allocation.sends().isEmpty()) {
      warnings.add(
          "Amalthea has no place for the order or the slots of messages, so the copy lacks them");
    }
    return new Copy(editor.sources(), List.copyOf(warnings));
  }

  private static Map<ProcessingUnit, List<OsProcess>> only(
      String type, Map<ProcessingUnit, List<OsProcess>> ranked) {
    Map<ProcessingUnit, List<OsProcess>> kept = new LinkedHashMap<>();
    ranked.forEach(
        (unit, all) -> kept.put(unit, all.stream().filter(it -> it.element().is(type)).toList()));
    kept.values().removeIf(List::isEmpty);
    return kept;
  }

  private void requireInterruptsFirst(ProcessingUnit unit, List<OsProcess> ranked) {
    for (int rank = 1; rank < ranked.size() && !mapping.hasEdf(unit); rank++) {
      if (ranked.get(rank).task().isInterrupt() && !ranked.get(rank - 1).task().isInterrupt()) {
        throw ranked
            .get(rank)
            .element()
            .error(above(ranked, rank) + ", but no task is above an interrupt");
      }
    }
  }

  private void place(
      Map<ProcessingUnit, List<OsProcess>> ranked, String type, boolean hasAffinity, int units) {
    List<XmiElement> all =
        model.everything("osModel").stream()
            .filter(it -> it.is(type) && it.get("href").isEmpty())
            .toList();
    SchedulerChoice choice = new SchedulerChoice(mapping, all, hasAffinity, ranked);
    choice.reassigned().forEach(writer::assign);
    ranked.forEach(
        (unit, processes) -> {
          Optional<XmiElement> scheduler = choice.of(unit);
          String lack = "The source has no " + type + " for " + Phrases.quote(unit.name());
          if (scheduler.isEmpty() && !hasAffinity && units > 1) {
            throw unit.element()
                .error(lack + " alone, and an export adds none; add one to the source");
          } else if (scheduler.isEmpty()) {
            warnings.add(lack + ", so the copy names none");
          }
          place(unit, processes, scheduler);
        });
  }

  private void place(ProcessingUnit unit, List<OsProcess> ranked, Optional<XmiElement> scheduler) {
    Schedulers.Rule rule =
        scheduler.map(mapping.schedulers()::ruleOf).orElse(Schedulers.Rule.PRIORITY);
    scheduler.ifPresent(it -> checkOrder(it, rule, ranked));
    List<String> priorities = priorities(ranked);
    for (int rank = 0; rank < ranked.size(); rank++) {
      OsProcess process = ranked.get(rank);
      boolean hasPriority = rule == Schedulers.Rule.PRIORITY || rule == Schedulers.Rule.OTHER;
      writer.place(
          process.element(),
          unit,
          scheduler,
          hasPriority ? Optional.of(priorities.get(rank)) : Optional.empty());
      process
          .runnables(model)
          .forEach(
              runnable ->
                  scheduler.ifPresent(
                      schedulersOfRunnables.computeIfAbsent(runnable, key -> new HashSet<>())
                          ::add));
    }
  }

  /** The source's own numbers where they give this order, else the numbers from 1. */
  private List<String> priorities(List<OsProcess> ranked) {
    List<BigDecimal> own =
        ranked.stream().flatMap(it -> mapping.priorityOf(it.element()).stream()).toList();
    int descent = isLargerFirst ? 1 : -1;
    if (own.size() == ranked.size()
        && IntStream.range(1, own.size())
            .allMatch(rank -> own.get(rank - 1).compareTo(own.get(rank)) == descent)) {
      return own.stream().map(Phrases::number).toList();
    }
    return IntStream.range(0, ranked.size())
        .mapToObj(rank -> Integer.toString(isLargerFirst ? ranked.size() - rank : rank + 1))
        .toList();
  }

  /** A scheduler that ranks by itself must agree with the allocation. */
  private void checkOrder(XmiElement scheduler, Schedulers.Rule rule, List<OsProcess> ranked) {
    String subject = scheduler + " uses " + mapping.schedulers().algorithmOf(scheduler);
    for (int rank = 1; rank < ranked.size(); rank++) {
      Optional<BigDecimal> higher = rule.urgencyOf(ranked.get(rank - 1).task());
      Optional<BigDecimal> lower = rule.urgencyOf(ranked.get(rank).task());
      int order = higher.isPresent() && lower.isPresent() ? higher.get().compareTo(lower.get()) : 1;
      if (order < 0) {
        throw scheduler.error(
            above(ranked, rank) + ", but " + subject + "; let it use fixed priorities");
      } else if (order == 0) {
        warnings.add(above(ranked, rank) + ", but " + subject + ", under which they are equal");
      }
    }
  }

  private static String above(List<OsProcess> ranked, int rank) {
    return "The allocation ranks "
        + Phrases.quote(ranked.get(rank - 1).task().name())
        + " above "
        + Phrases.quote(ranked.get(rank).task().name());
  }
}
