package org.allot.exchange.output;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.allot.dsl.text.Names;
import org.allot.exchange.draft.DraftTask;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Phrases;
import org.allot.model.values.MemoryValue;
import org.allot.timing.problem.Limits;

/**
 * Writes a task. What the source does not tell is left out, so that the model cannot pass without
 * it.
 */
final class TaskWriter {
  private final Times times;
  private final EcuPlan platform;
  private final DspText script;
  private final boolean hasInterrupts;

  TaskWriter(Times times, EcuPlan platform, DspText script, boolean hasInterrupts) {
    this.times = times;
    this.platform = platform;
    this.script = script;
    this.hasInterrupts = hasInterrupts;
  }

  void write(DraftTask task, String name) {
    List<String> entries = new ArrayList<>();
    task.period()
        .ifPresent(
            period ->
                entries.add("period " + times.down(period, "period", task.origin(), task.notes())));
    task.deadline()
        .filter(time -> task.period().filter(period -> period.compareTo(time) == 0).isEmpty())
        .ifPresent(
            deadline ->
                entries.add(
                    "deadline " + times.down(deadline, "deadline", task.origin(), task.notes())));
    String wcets =
        task.commonWcet().map(time -> wcet(task, time)).orElseGet(() -> wcetsByType(task));
    if (wcets.isEmpty()) {
      task.ask(task.origin(), "has no WCET on any ECU type; give it one");
    } else {
      entries.add("wcet " + wcets);
      checkFit(task);
    }
    addExecution(task, entries);
    task.memory().ifPresent(bytes -> entries.add("memory " + memory(task, bytes)));
    addPlaces(task, entries);
    script.comment(task.notes());
    script.declare("task " + name, entries);
  }

  private void addExecution(DraftTask task, List<String> entries) {
    addTime("jitter", task.jitter(), task, entries);
    addTime("blocking", platform.onSlowest(task.blocking()), task, entries);
    if (task.isNonPreemptive() && (!hasInterrupts || task.isInterrupt())) {
      entries.add("nonPreemptive");
    } else if (task.isNonPreemptive()) {
      task.notes()
          .remark(task.origin(), "Only interrupts preempt it, so its section is its whole WCET");
      addTime("section", wcets(task).reduce(BigDecimal.ZERO, BigDecimal::max), task, entries);
    } else {
      addTime("section", platform.onSlowest(task.section()), task, entries);
    }
    if (task.isInterrupt() && platform.isUnderEdf(task)) {
      task.caveat(task.origin(), "is an interrupt, but is analysed as a task under EDF");
    } else if (task.isInterrupt()) {
      entries.add("priority 1");
    }
    if (task.hasLet()) {
      entries.add("let");
    }
  }

  private void addTime(String keyword, BigDecimal time, DraftTask task, List<String> entries) {
    if (time.signum() > 0) {
      entries.add(keyword + " " + times.up(time, keyword, task.origin(), task.notes()));
    }
  }

  private void addPlaces(DraftTask task, List<String> entries) {
    if (task.isTriggered() && platform.subsystems().size() > 1) {
      task.caveat(
          task.origin(),
          "is triggered, and a trigger from another subsystem is taken to need no time");
    }
    if (platform.blursBinding(task)) {
      task.caveat(
          task.origin(), "is kept off cores of the source that the hardware does not tell apart");
    }
    Set<String> forbidden = task.forbiddenSubsystems();
    if (forbidden.isEmpty()) {
      return;
    }
    List<String> all = platform.subsystemNames();
    if (!all.containsAll(forbidden)) {
      task.caveat(task.origin(), "is kept off ECUs of the source that the hardware does not have");
    }
    List<String> allowed = all.stream().filter(name -> !forbidden.contains(name)).toList();
    if (allowed.size() < all.size()) {
      entries.add(
          allowed.size() == 1
              ? "on " + Names.quote(allowed.get(0))
              : all.stream()
                  .filter(forbidden::contains)
                  .map(Names::quote)
                  .collect(Collectors.joining(", ", "notOn ", "")));
    }
  }

  /** The check reports this too; the comment says what to do about it. */
  private void checkFit(DraftTask task) {
    Optional<BigDecimal> limit = task.deadline().or(task::period);
    BigDecimal fastest = wcets(task).min(BigDecimal::compareTo).orElseThrow();
    if (limit.isPresent() && fastest.compareTo(limit.get()) > 0) {
      task.ask(
          task.origin(),
          "takes "
              + Phrases.time(fastest)
              + " even on its fastest ECU type, and has only "
              + Phrases.time(limit.get())
              + "; add a faster type with its WCET, or split the task");
    }
  }

  /** On each type of the model that has one. */
  private Stream<BigDecimal> wcets(DraftTask task) {
    return task.commonWcet()
        .map(time -> platform.types().stream().map(type -> type.timeFor(time)))
        .orElseGet(() -> platform.wcets(task).values().stream());
  }

  private String wcetsByType(DraftTask task) {
    return platform.wcets(task).entrySet().stream()
        .map(entry -> Names.quote(entry.getKey()) + ": " + wcet(task, entry.getValue()))
        .collect(Collectors.joining(", "));
  }

  private String wcet(DraftTask task, BigDecimal time) {
    return times.up(time, "WCET", task.origin(), task.notes());
  }

  private static MemoryValue memory(DraftTask task, BigDecimal bytes) {
    if (bytes.compareTo(BigDecimal.valueOf(Limits.MAX_MEMORY)) > 0) {
      throw new ImportException(
          task.origin(),
          "The memory is above the limit of "
              + MemoryValue.of(Limits.MAX_MEMORY)
              + "; check its unit");
    }
    return MemoryValue.of(bytes.setScale(0, RoundingMode.CEILING).longValueExact());
  }
}
