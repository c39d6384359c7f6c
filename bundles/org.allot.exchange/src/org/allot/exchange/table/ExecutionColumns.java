package org.allot.exchange.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.allot.exchange.draft.DraftTask;
import org.allot.exchange.grid.CellText;
import org.allot.exchange.grid.Row;

/** Reads how a row's task is released and what can hold it up. */
final class ExecutionColumns {
  private static final Pattern PREEMPTIVE =
      Pattern.compile("(full|fully)?(preemptive|preemptable|preemptible)|full|p");
  private static final Pattern NON_PREEMPTIVE =
      Pattern.compile("no[nt]?(preemptive|preemptable|preemptible|preemption)|np");
  private static final Pattern COOPERATIVE =
      Pattern.compile("(coop|kooperativ|limited|deferred|partial|mixed)\\p{L}*");

  private final TableContext context;
  private final Optional<Column> jitter;
  private final Optional<Column> offset;
  private final Optional<Column> blocking;
  private final Optional<Column> section;
  private final Optional<Column> let;
  private final Optional<Column> preemptive;
  private final Optional<Column> nonPreemptive;
  private final Optional<Column> activation;

  /** Where preemptive tasks are ticked and none is denied, a blank may be the denial. */
  private final boolean mayBlankDeny;

  private final boolean isLetASwitch;

  ExecutionColumns(Table table, UsedColumns used, TableContext context) {
    this.context = context;
    jitter = used.take(Role.JITTER);
    offset = used.take(Role.OFFSET);
    blocking = used.take(Role.BLOCKING);
    section = used.take(Role.SECTION);
    let = used.take(Role.LET);
    preemptive = used.take(Role.PREEMPTIVE);
    nonPreemptive = used.take(Role.NON_PREEMPTIVE);
    activation = used.take(Role.ACTIVATION);
    isLetASwitch =
        let.filter(
                column ->
                    column.unit().isEmpty()
                        && table.values(column).stream()
                            .allMatch(cell -> Answer.of(cell) != Answer.OTHER))
            .isPresent();
    List<String> answers = preemptive.map(table::values).orElse(List.of());
    mayBlankDeny =
        !answers.isEmpty() && answers.stream().allMatch(cell -> Answer.of(cell) == Answer.YES);
  }

  /** Whether the cell denies full preemption in words that can mean nothing else. */
  static boolean limitsPreemption(String cell) {
    String key = Role.key(cell);
    return NON_PREEMPTIVE.matcher(key).matches() || key.equals("cooperative");
  }

  /** The task has its period, its deadline and its WCETs. */
  void read(DraftTask task, Row row, Cells cells) {
    jitter.flatMap(column -> cells.span(row, column, task.period())).ifPresent(task::setJitter);
    blocking.flatMap(column -> cells.time(row, column)).ifPresent(task::setBlocking);
    section.flatMap(column -> cells.time(row, column)).ifPresent(task::addSection);
    offset
        .filter(column -> !CellText.isBlank(column.in(row)) && !CellValue.isZero(column.in(row)))
        .ifPresent(
            column ->
                task.warn(
                    row.origin(),
                    "has an offset (" + Cells.about(row, column) + ")" + DraftTask.OFFSET_DROPPED));
    let.ifPresent(column -> readLet(task, row, column, cells));
    preemptive.ifPresent(column -> readPreemption(task, row, column));
    if (nonPreemptive.filter(column -> Answer.isYes(row, column)).isPresent()) {
      task.setNonPreemptive();
    }
    activation
        .filter(column -> !CellText.isBlank(column.in(row)))
        .ifPresent(column -> readActivation(task, row, column));
  }

  /** In the language, the deadline is when a task with 'let' publishes. */
  private void readLet(DraftTask task, Row row, Column column, Cells cells) {
    String cell = column.in(row);
    if (isLetASwitch) {
      if (Answer.isYes(row, column)) {
        task.setLet();
      }
    } else if (!CellText.isBlank(cell) && !CellValue.isZero(cell)) {
      BigDecimal time = cells.time(row, column).orElseThrow();
      if (task.deadline().filter(deadline -> deadline.compareTo(time) < 0).isPresent()) {
        task.caveat(
            row.origin(),
            "publishes at its deadline in the model, which is before its logical execution time ends");
      }
      task.setLet();
      task.addDeadline(time);
    }
  }

  private void readPreemption(DraftTask task, Row row, Column column) {
    Answer answer = Answer.of(column.in(row));
    String key = Role.key(column.in(row));
    if (answer == Answer.NO || NON_PREEMPTIVE.matcher(key).matches()) {
      task.setNonPreemptive();
    } else if (COOPERATIVE.matcher(key).matches() || answer == Answer.BLANK && mayBlankDeny) {
      // Safe whether or not it is preempted: it waits for all above, and blocks them in full.
      if (task.section().signum() == 0) {
        Stream.concat(task.commonWcet().stream(), task.wcets().values().stream())
            .forEach(task::addSection);
        task.warn(
            row.origin(),
            "is not stated to be fully preemptive in "
                + column
                + ", so its section is its whole WCET");
      }
    } else if (answer == Answer.OTHER && !PREEMPTIVE.matcher(key).matches()) {
      throw Cells.bad(row, column, "is neither yes, no nor cooperative");
    }
  }

  private void readActivation(DraftTask task, Row row, Column column) {
    Activation kind = Activation.of(column.in(row));
    boolean hasLeastDistance = context.sporadic().contains(task);
    if (kind == Activation.INTERRUPT) {
      task.setInterrupt();
    } else if (kind != Activation.PERIODIC && kind != Activation.SPORADIC && !hasLeastDistance) {
      task.caveat(
          row.origin(),
          "is not periodic ("
              + Cells.about(row, column)
              + "), and may come more often than its period says");
    }
    if (kind != Activation.PERIODIC) {
      context.sporadic().add(task);
    }
  }
}
