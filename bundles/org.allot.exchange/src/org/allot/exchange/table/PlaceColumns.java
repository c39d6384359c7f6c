package org.allot.exchange.table;

import java.util.Optional;
import java.util.regex.Pattern;
import org.allot.exchange.draft.DraftTask;
import org.allot.exchange.grid.CellText;
import org.allot.exchange.grid.Row;

/** Reads where a row's task runs, at which priority and under which scheduler. */
final class PlaceColumns {
  private static final Pattern ANYWHERE =
      Pattern.compile("(?i)unknown|any|all|auto|free|tbd|unassigned|[*?]+|-1");
  private static final Pattern SEVERAL =
      Pattern.compile(".*[,;|/+&].*|\\d+ ?(-|\\.\\.| ) ?\\d+|.* (or|and) .*");

  private final Optional<Column> ecu;
  private final Optional<Column> core;
  private final Optional<Column> type;
  private final Optional<Column> scheduler;
  private final Optional<Urgencies> urgencies;

  PlaceColumns(Table table, UsedColumns used, TableContext context) {
    ecu = used.take(Role.ECU);
    core = used.take(Role.CORE);
    type =
        used.take(
            table.all(Role.TYPE).stream()
                .filter(
                    column ->
                        column.isAssigned()
                            || column.key().matches(".+type")
                            || table.values(column).stream()
                                .distinct()
                                .allMatch(cell -> context.typeNamed(cell).isPresent()))
                .findFirst());
    scheduler = used.take(Role.SCHEDULER);
    urgencies =
        used.take(Role.PRIORITY)
            .filter(column -> !table.values(column).isEmpty())
            .map(column -> new Urgencies(table, column, context));
  }

  TaskPlaces.Place of(DraftTask task, Row row, Cells cells) {
    Optional<String> coreName = place(task, row, core, "Core");
    boolean isOpen =
        coreName.isEmpty() && core.filter(column -> !CellText.isBlank(column.in(row))).isPresent();
    return new TaskPlaces.Place(
        isOpen ? Optional.empty() : place(task, row, ecu, "Ecu"),
        coreName,
        value(row, type),
        value(row, scheduler),
        urgencies.flatMap(it -> it.of(row, cells)));
  }

  /** A bare number gets a word in front, to be a name. */
  static String named(String cell, String word) {
    String narrow = CellText.narrow(cell);
    return narrow.matches("\\d+([.,]0)?") ? word + narrow.replaceFirst("[.,]0", "") : cell;
  }

  private static Optional<String> place(
      DraftTask task, Row row, Optional<Column> column, String word) {
    Optional<String> name =
        value(row, column)
            .filter(cell -> !ANYWHERE.matcher(cell).matches())
            .map(cell -> named(cell, word));
    if (name.filter(cell -> SEVERAL.matcher(CellText.narrow(cell)).matches()).isPresent()) {
      task.caveat(
          row.origin(),
          "is bound to several places in "
              + column.orElseThrow()
              + ", but the model lets it run anywhere");
      return Optional.empty();
    }
    return name;
  }

  private static Optional<String> value(Row row, Optional<Column> column) {
    return column.map(it -> it.in(row)).filter(cell -> !CellText.isBlank(cell));
  }
}
