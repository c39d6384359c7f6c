package org.allot.exchange.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Origin;
import org.allot.exchange.draft.Phrases;
import org.allot.exchange.grid.Sheet;
import org.allot.exchange.options.ImportOption;

/** Finds the tables of all sheets, and decides which of them the user means. */
final class SheetChoice {
  private record Finding(Sheet sheet, List<Table> tables, Optional<ImportException> fault) {
    boolean isCertain() {
      return sheet.standing() != Sheet.Standing.HIDDEN
          && tables.stream().anyMatch(table -> table.kind().isPresent());
    }
  }

  private final TableContext context;
  private final Headers headers;
  private final List<Finding> findings;

  SheetChoice(List<Sheet> sheets, TableContext context) {
    this.context = context;
    headers =
        new Headers(
            context.options().all(ImportOption.COLUMN),
            context.typeNames(),
            context.draft().origin());
    findings = sheets.stream().map(this::search).toList();
  }

  /** The tables whose headers say what they are. */
  List<Table> certain() {
    return findings.stream()
        .filter(Finding::isCertain)
        .flatMap(finding -> finding.tables().stream())
        .toList();
  }

  /** All tables to read, with the columns of tasks settled. What is open becomes a fault. */
  List<Table> settle() {
    List<Table> tables = new ArrayList<>();
    Set<String> served = new HashSet<>();
    findings.stream()
        .filter(Finding::isCertain)
        .forEach(finding -> served.add(finding.sheet().file()));
    for (Finding finding : findings) {
      finding.tables().forEach(table -> headers.markUsed(table.columns()));
      boolean isMeant =
          finding.sheet().standing() == Sheet.Standing.CHOSEN
              || finding.isCertain()
              || finding.sheet().standing() == Sheet.Standing.VISIBLE
                  && finding.tables().stream()
                      .anyMatch(
                          table ->
                              hasNumbers(table)
                                  && (isLikeTasks(table)
                                      || !served.contains(finding.sheet().file())));
      if (isMeant) {
        served.add(finding.sheet().file());
        context.faults().attempt(() -> tables.addAll(settle(finding)));
      } else {
        leaveOut(finding);
      }
    }
    findings.stream()
        .map(finding -> finding.sheet().file())
        .distinct()
        .filter(file -> !served.contains(file))
        .forEach(
            file ->
                context
                    .faults()
                    .add(
                        Origin.of(file),
                        "No visible sheet of the workbook has a table with a header such as Task, Period, WCET; --sheet names one to read"));
    if (!headers.unused().isEmpty()) {
      context
          .faults()
          .add(
              context.draft().origin(),
              "--column names " + Phrases.list(headers.unused()) + ", which is no header");
    }
    return tables;
  }

  private Finding search(Sheet sheet) {
    try {
      return new Finding(sheet, new TableFinder(sheet, headers).find(), Optional.empty());
    } catch (ImportException fault) {
      if (sheet.standing() == Sheet.Standing.VISIBLE) {
        throw fault;
      }
      return new Finding(sheet, List.of(), Optional.of(fault));
    }
  }

  private List<Table> settle(Finding finding) {
    if (finding.tables().isEmpty()) {
      throw finding
          .fault()
          .orElse(
              new ImportException(
                  finding.sheet().origin(),
                  finding.sheet().name().isEmpty()
                      ? "This is neither an Amalthea model nor a table nor a CAN database"
                      : "This sheet has no table"));
    }
    if (!finding.isCertain()
        && finding.sheet().standing() == Sheet.Standing.VISIBLE
        && !certain().isEmpty()) {
      context
          .faults()
          .add(
              finding.sheet().origin(),
              "This sheet seems to list tasks; if it is not to be read, name the others with --sheet");
    }
    return finding.tables().stream()
        .map(
            table ->
                table.kind().orElse(TableKind.TASKS) == TableKind.TASKS
                    ? TaskColumns.settle(table, context.faults(), context.notes())
                    : table)
        .toList();
  }

  private void leaveOut(Finding finding) {
    Sheet sheet = finding.sheet();
    String text =
        "The "
            + (sheet.standing() == Sheet.Standing.HIDDEN ? "hidden " : "")
            + "sheet "
            + Phrases.quote(sheet.name())
            + " is not read";
    if (finding.tables().stream().anyMatch(SheetChoice::hasNumbers)) {
      context.notes().warn(sheet.origin(), text + "; --sheet names those to read");
    } else {
      context.notes().remark(sheet.origin(), text + ": it has no table");
    }
  }

  private static boolean hasNumbers(Table table) {
    return table.rows().stream()
        .anyMatch(row -> row.cells().stream().filter(CellValue::isOne).count() > 1);
  }

  /** To drop such a sheet with a mere warning could lose tasks. */
  private static boolean isLikeTasks(Table table) {
    return table.names().isPresent()
        && Stream.of(Role.PERIOD, Role.WCET).anyMatch(role -> !table.all(role).isEmpty())
        && table.columns().stream()
            .anyMatch(
                column ->
                    column.role() == Role.UNKNOWN
                        && table.values(column).stream().anyMatch(CellValue::isOne));
  }
}
