package org.allot.exchange.output;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.allot.dsl.Names;
import org.allot.exchange.draft.DraftTask;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Wording;
import org.allot.model.values.MemoryValue;
import org.allot.timing.problem.Limits;

/**
 * Writes a task. What the source does not tell is left out, so that the model cannot pass without
 * it.
 */
final class TaskWriter {
  private final Times times;
  private final Map<String, String> types;
  private final Script script;

  /** Takes the model's type for each type of the source that it has. */
  TaskWriter(Times times, Map<String, String> types, Script script) {
    this.times = times;
    this.types = types;
    this.script = script;
  }

  void write(DraftTask task, String name) {
    List<String> entries = new ArrayList<>();
    task.period()
        .ifPresent(
            period ->
                entries.add("period " + times.down(period, "period", task.origin(), task.notes())));
    deadline(task)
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
    task.memory().ifPresent(bytes -> entries.add("memory " + memory(task, bytes)));
    script.comment(task.notes());
    script.declare("task " + name, entries);
  }

  /** Empty where it is the period. */
  private static Optional<BigDecimal> deadline(DraftTask task) {
    if (task.deadline().isEmpty() || task.period().isEmpty()) {
      return task.deadline();
    }
    BigDecimal deadline = task.deadline().get();
    BigDecimal period = task.period().get();
    if (deadline.compareTo(period) > 0) {
      task.warn(
          task.origin(),
          "has a deadline of "
              + Wording.time(deadline)
              + ", above its period; it is cut to the period of "
              + Wording.time(period)
              + ", which is safe but can cost more");
    }
    return task.deadline().filter(time -> time.compareTo(period) < 0);
  }

  /** The check reports this too; the comment says what to do about it. */
  private void checkFit(DraftTask task) {
    Optional<BigDecimal> limit =
        Stream.of(task.period(), task.deadline())
            .flatMap(Optional::stream)
            .min(BigDecimal::compareTo);
    BigDecimal fastest =
        task.commonWcet()
            .or(
                () ->
                    task.wcets().keySet().stream()
                        .filter(types::containsKey)
                        .map(task.wcets()::get)
                        .min(BigDecimal::compareTo))
            .orElseThrow();
    if (limit.isPresent() && fastest.compareTo(limit.get()) > 0) {
      task.ask(
          task.origin(),
          "takes "
              + Wording.time(fastest)
              + " even on its fastest ECU type, and has only "
              + Wording.time(limit.get())
              + "; add a faster type with its WCET, or split the task");
    }
  }

  private String wcetsByType(DraftTask task) {
    return task.wcets().entrySet().stream()
        .filter(entry -> types.containsKey(entry.getKey()))
        .map(entry -> Names.quote(types.get(entry.getKey())) + ": " + wcet(task, entry.getValue()))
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
