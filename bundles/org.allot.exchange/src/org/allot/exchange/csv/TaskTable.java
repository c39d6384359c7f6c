package org.allot.exchange.csv;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.allot.exchange.draft.Draft;
import org.allot.exchange.draft.DraftTask;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Wording;
import org.allot.exchange.options.ImportOptions;

/** Reads a table with one task per row. */
final class TaskTable {
  private static final Pattern TOTAL = Pattern.compile("(grand)?(totals?|sum|summe|gesamt)");
  private static final Pattern NO_PERIOD =
      Pattern.compile("(?i)(event|sporadi|aperiodi|interrupt|async|once|init|ereignis).*");

  private final Table table;
  private final Draft draft;
  private final Optional<Column> names;
  private final Column period;
  private final Optional<Column> deadline;
  private final Optional<Column> memory;
  private final List<Column> wcets;
  private final List<Column> numeric = new ArrayList<>();
  private final Cells cells;
  private BigDecimal sumOfPeriods = BigDecimal.ZERO;

  TaskTable(Table table, ImportOptions options, Draft draft) {
    this.table = table;
    this.draft = draft;
    names = table.names();
    period = table.single(Role.PERIOD).orElseThrow();
    deadline = table.single(Role.DEADLINE);
    memory = table.single(Role.MEMORY);
    wcets = WcetColumns.of(table);
    numeric.add(period);
    deadline.ifPresent(numeric::add);
    numeric.addAll(wcets);
    memory.ifPresent(numeric::add);
    cells = new Cells(table, numeric, options, draft.notes());
  }

  /** Adds the tasks to the draft, and returns them with their rows. */
  Map<DraftTask, Row> read() {
    checkColumns();
    checkWidths();
    describeColumns();
    Map<DraftTask, Row> tasks = new LinkedHashMap<>();
    for (Row row : table.rows()) {
      if (numeric.stream().allMatch(column -> row.cell(column).isEmpty())
          || isTotal(row, tasks.size())) {
        draft
            .notes()
            .warn(
                row.origin(),
                "This row is not taken as a task: " + Wording.list(row.filledCells()));
      } else {
        tasks.put(readTask(row), row);
      }
    }
    if (tasks.isEmpty()) {
      throw new ImportException(table.origin(), "The table has no task below this header");
    }
    return tasks;
  }

  private void checkColumns() {
    for (Column column : table.all(Role.UNKNOWN)) {
      if (names.isEmpty() && table.rows().stream().anyMatch(row -> !row.cell(column).isEmpty())) {
        throw new ImportException(
            table.origin(),
            "No column is known as the tasks' names; say " + column.option("name") + " or =ignore");
      }
      if (deadline.isEmpty() && Role.key(column.header()).contains("deadline")) {
        throw new ImportException(
            table.origin(),
            "It is unclear whether "
                + column
                + " holds the deadlines; say "
                + column.option("deadline")
                + " or =ignore");
      }
    }
  }

  /** A decimal comma without quotes shifts the rest of its row, and the numbers still look fine. */
  private void checkWidths() {
    int width = table.columns().size();
    boolean byCommas = table.separator() == ',';
    boolean isRagged = table.rows().stream().anyMatch(row -> row.cells().size() == width);
    for (Row row : table.rows()) {
      List<String> extra =
          row.cells().subList(Math.min(width, row.cells().size()), row.cells().size());
      if (!row.filledCells().isEmpty()
          && (extra.stream().anyMatch(cell -> !cell.isEmpty())
              || byCommas && isRagged && !extra.isEmpty())) {
        throw new ImportException(
            row.origin(),
            "This row has "
                + row.cells().size()
                + " cells and the header "
                + width
                + (byCommas
                    ? "; a number with a decimal comma needs quotes, or semicolons between the cells"
                    : ""));
      }
      if (byCommas && !extra.isEmpty()) {
        draft
            .notes()
            .warn(
                table.origin(),
                "The rows have more cells than this header; check that no decimal comma has split a number");
      }
    }
  }

  private void describeColumns() {
    List<String> parts = new ArrayList<>();
    parts.add("Periods are from " + cells.describe(period));
    parts.add(
        deadline
            .map(column -> "deadlines from " + cells.describe(column))
            .orElse("deadlines equal them"));
    for (Column column : wcets) {
      parts.add(
          "WCETs"
              + (column.type().isEmpty() ? "" : " on " + column.type())
              + " from "
              + cells.describe(column));
      if (!column.type().isEmpty()) {
        draft.addType(column.type(), table.origin());
      }
    }
    memory.ifPresent(
        column ->
            parts.add("memory from " + column + (column.unit().isEmpty() ? " in bytes" : "")));
    draft.notes().remark(table.origin(), String.join(", ", parts));
    List<Column> used = new ArrayList<>(numeric);
    names.ifPresent(used::add);
    Caveats.checkUnused(table, used, draft.notes());
  }

  /** A task may be called "Sum", so the period must be missing or be the sum too. */
  private boolean isTotal(Row row, int tasksAbove) {
    String label =
        names.map(row::cell).filter(name -> !name.isEmpty()).orElse(row.filledCells().get(0));
    if (!TOTAL.matcher(Role.key(label)).matches()
        || NO_PERIOD.matcher(row.cell(period)).matches()) {
      return false;
    }
    return cells
        .period(row, period)
        .map(time -> tasksAbove > 1 && time.compareTo(sumOfPeriods) == 0)
        .orElse(true);
  }

  private DraftTask readTask(Row row) {
    String name = names.map(row::cell).orElse("Task" + (draft.tasks().size() + 1));
    if (name.isEmpty()) {
      throw new ImportException(
          row.origin(), "This row has times but no name in " + names.orElseThrow());
    }
    DraftTask task = draft.addTask(name, row.origin());
    readPeriod(task, row);
    deadline.ifPresent(column -> readDeadline(task, row, column));
    readWcets(task, row);
    memory.flatMap(column -> cells.memory(row, column)).ifPresent(task::setMemory);
    table.columns().forEach(column -> Caveats.check(task, row, column));
    return task;
  }

  private void readPeriod(DraftTask task, Row row) {
    String cell = row.cell(period);
    if (Cells.isBlank(cell) || Cells.isZero(cell) || NO_PERIOD.matcher(cell).matches()) {
      task.ask(
          row.origin(),
          "has no period"
              + (cell.isEmpty() ? "" : " (" + Wording.quote(cell) + ")")
              + DraftTask.GIVE_PERIOD);
    } else {
      BigDecimal time = cells.period(row, period).orElseThrow();
      task.setPeriod(time);
      sumOfPeriods = sumOfPeriods.add(time);
    }
  }

  private void readDeadline(DraftTask task, Row row, Column column) {
    if (Cells.isZero(row.cell(column))) {
      throw cells.bad(
          row, column, "is no deadline; leave the cell empty where the deadline is the period");
    }
    cells.time(row, column).ifPresent(task::addDeadline);
  }

  private void readWcets(DraftTask task, Row row) {
    for (Column column : wcets) {
      if (Cells.isZero(row.cell(column))) {
        task.warn(row.origin(), "has 0 in " + column + ", which is taken as no WCET");
      } else if (column.type().isEmpty()) {
        cells.time(row, column).ifPresent(task::setCommonWcet);
      } else {
        cells.time(row, column).ifPresent(time -> task.wcets().put(column.type(), time));
      }
    }
  }
}
