package org.allot.exchange.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.allot.exchange.draft.DraftMessage;
import org.allot.exchange.draft.DraftSystem;
import org.allot.exchange.draft.DraftTask;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Phrases;
import org.allot.exchange.grid.Row;

/** Reads a table of the data that tasks send each other. */
final class MessageTable {
  private MessageTable() {}

  /** Whether a table that could be one of frames names tasks as senders, and no identifiers. */
  static boolean isBetweenTasks(Table table, DraftSystem draft) {
    return table.all(Role.IDENTIFIER).isEmpty()
        && !table.all(Role.RECEIVER).isEmpty()
        && table.all(Role.SENDER).stream()
            .anyMatch(
                column ->
                    table.rows().stream().allMatch(row -> draft.task(column.in(row)).isPresent()));
  }

  static void read(Table table, TableContext context) {
    UsedColumns used = new UsedColumns(table, context);
    Optional<Column> names = used.take(Role.FRAME).or(() -> used.take(table.names()));
    Column senders = used.take(Role.SENDER).orElseThrow();
    Column receivers = used.take(Role.RECEIVER).orElseThrow();
    Optional<Column> sizes = used.take(Role.SIZE);
    Cells cells = used.cells();
    used.reportRest();
    DraftSystem draft = context.draft();
    for (Row row : table.rows()) {
      context
          .faults()
          .attempt(
              () -> {
                DraftTask sender = task(senders.in(row), row, draft);
                List<DraftTask> others =
                    receivers(receivers.in(row), row, draft).stream()
                        .filter(task -> !task.equals(sender))
                        .distinct()
                        .toList();
                if (others.isEmpty()) {
                  throw Cells.bad(row, receivers, "names no task but the sender");
                }
                String name =
                    names
                        .map(column -> column.in(row))
                        .filter(cell -> !cell.isEmpty())
                        .orElse(sender.name() + "_to_" + others.get(0).name());
                Optional<BigDecimal> bytes =
                    sizes
                        .flatMap(column -> cells.memory(row, column))
                        .map(size -> size.setScale(0, RoundingMode.CEILING));
                draft.add(new DraftMessage(name, row.origin(), sender, others, bytes));
              });
    }
  }

  private static List<DraftTask> receivers(String cell, Row row, DraftSystem draft) {
    return draft
        .task(cell)
        .map(List::of)
        .orElseGet(
            () ->
                Stream.of(cell.split(cell.matches(".*[,;|、].*") ? " ?[,;|、] ?" : " "))
                    .map(name -> task(name, row, draft))
                    .toList());
  }

  private static DraftTask task(String name, Row row, DraftSystem draft) {
    return draft
        .task(name)
        .orElseThrow(
            () ->
                new ImportException(
                    row.origin(),
                    "The message's task " + Phrases.quote(name) + " is in no task table"));
  }
}
