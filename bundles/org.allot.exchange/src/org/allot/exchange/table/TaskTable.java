package org.allot.exchange.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.allot.exchange.draft.DraftTask;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Phrases;
import org.allot.exchange.grid.CellText;
import org.allot.exchange.grid.Row;
import org.allot.exchange.options.ImportOption;

/** Reads a table with one task per row. */
final class TaskTable {

  private final Table table;
  private final TableContext context;
  private final TaskPlaces mapping;
  private final UsedColumns used;
  private final Optional<Column> names;

  /** Of a table with a row for each runnable of a task. */
  private final Optional<Column> parts;

  private final Periods periods;
  private final Optional<Column> deadline;
  private final Optional<Column> memory;
  private final Optional<Column> clock;
  private final List<Column> wcets;
  private final ExecutionColumns execution;
  private final PlaceColumns places;
  private final Cells cells;
  private BigDecimal sumOfPeriods = BigDecimal.ZERO;
  private int tasks;

  TaskTable(Table table, TableContext context, TaskPlaces mapping) {
    this.table = table;
    this.context = context;
    this.mapping = mapping;
    used = new UsedColumns(table, context);
    names = used.take(table.names());
    parts =
        table.all(Role.NAME).stream()
            .filter(
                column ->
                    column.key().matches("runnable|function") && !names.equals(Optional.of(column)))
            .findFirst();
    periods = new Periods(table, used, context);
    deadline = used.take(Role.DEADLINE);
    memory = used.take(Role.MEMORY);
    clock = used.take(Role.CLOCK);
    wcets = used.take(WcetColumns.of(table, context.faults()));
    wcets.stream()
        .filter(column -> !column.type().isEmpty())
        .forEach(column -> context.addType(column.type(), table.origin()));
    execution = new ExecutionColumns(table, used, context);
    places = new PlaceColumns(table, used, context);
    used.pass(Role.UNIT);
    cells = used.cells();
  }

  void read() {
    describeColumns();
    used.reportRest();
    boolean hasRows = false;
    for (Row row : table.rows()) {
      if (isHeading(row) || isTotal(row)) {
        context
            .notes()
            .warn(
                row.origin(),
                "This row is not taken as a task: " + Phrases.list(row.filledCells()));
      } else {
        hasRows = true;
        context.faults().attempt(() -> readTask(row));
      }
    }
    if (!hasRows) {
      throw new ImportException(table.origin(), "The table has no task below this header");
    }
  }

  private void describeColumns() {
    List<String> parts = new ArrayList<>();
    parts.add("Periods are from " + cells.describe(periods.first()));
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
    }
    memory.ifPresent(
        column ->
            parts.add("memory from " + column + (column.unit().isEmpty() ? " in bytes" : "")));
    context.notes().remark(table.origin(), String.join(", ", parts));
  }

  private boolean isHeading(Row row) {
    return periods.areEmptyIn(row)
        && Stream.of(wcets, deadline.stream().toList(), memory.stream().toList())
            .flatMap(List::stream)
            .allMatch(column -> column.in(row).isEmpty());
  }

  /** A task may be called "Sum", so the period must be missing or be the sum too. */
  private boolean isTotal(Row row) {
    String label =
        names
            .map(column -> column.in(row))
            .filter(name -> !name.isEmpty())
            .orElse(row.filledCells().get(0));
    if (!Table.isTotal(label)) {
      return false;
    }
    String period = periods.first().in(row);
    return CellText.isBlank(period)
        || period.equals(label)
        || tasks > 1
            && CellValue.isOne(period)
            && periods.of(row, cells).filter(time -> time.compareTo(sumOfPeriods) == 0).isPresent();
  }

  private void readTask(Row row) {
    String name =
        names.map(column -> column.in(row)).orElse("Task" + (context.draft().tasks().size() + 1));
    if (name.isEmpty()) {
      throw new ImportException(
          row.origin(), "This row has times but no name in " + names.orElseThrow());
    }
    if (parts.isPresent() && context.draft().task(name).isPresent()) {
      throw new ImportException(
          row.origin(),
          "Task "
              + Phrases.quote(name)
              + " has several rows; add up their WCETs, or make each a task with "
              + parts.get().option("name"));
    }
    DraftTask task = context.draft().addTask(name, row.origin());
    tasks++;
    readPeriod(task, row);
    deadline.ifPresent(column -> readDeadline(task, row, column));
    TaskPlaces.Place place = places.of(task, row, cells);
    wcets.forEach(column -> readWcet(task, row, column, mapping.statedType(place)));
    memory.flatMap(column -> cells.memory(row, column)).ifPresent(task::setMemory);
    execution.read(task, row, cells);
    mapping.add(task, place);
  }

  private void readPeriod(DraftTask task, Row row) {
    Optional<BigDecimal> stated = periods.of(row, cells);
    Optional<BigDecimal> least = context.options().get(ImportOption.EVENT_PERIOD);
    String cell = periods.first().in(row);
    String lack = "has no period" + (cell.isEmpty() ? "" : " (" + Phrases.quote(cell) + ")");
    if (stated.isEmpty() || periods.isLeastDistance(row)) {
      context.sporadic().add(task);
    }
    if (stated.isPresent()) {
      task.setPeriod(stated.get());
      sumOfPeriods = sumOfPeriods.add(stated.get());
    } else if (least.isPresent()) {
      task.setPeriod(least.get());
      task.warn(row.origin(), lack + " and gets --event-period as its least distance");
    } else {
      task.ask(
          row.origin(),
          lack
              + DraftTask.GIVE_PERIOD
              + ", as --event-period does for all such rows, or delete it");
    }
    if (stated.isEmpty() && Activation.of(cell) == Activation.INTERRUPT) {
      task.setInterrupt();
    }
  }

  private void readDeadline(DraftTask task, Row row, Column column) {
    String cell = column.in(row);
    if (!Cells.isUnbounded(cell)) {
      if (!Role.key(cell).matches("period|implicit|t|p")) {
        cells.span(row, column, task.period()).ifPresent(task::addDeadline);
      }
    } else if (task.period().isPresent()) {
      task.warn(
          row.origin(),
          "has no deadline (" + Cells.about(row, column) + "), so it gets its period as one");
    }
  }

  /** Takes the type on which the row says that the task runs, and so was measured. */
  private void readWcet(DraftTask task, Row row, Column column, Optional<String> home) {
    if (CellValue.isZero(column.in(row))) {
      task.warn(row.origin(), "has 0 in " + column + ", which is taken as no WCET");
      return;
    }
    Optional<BigDecimal> ownClock = clock.flatMap(it -> cells.clock(row, it));
    List<String> types;
    if (!column.type().isEmpty()) {
      types = List.of(column.type());
    } else if (cells.countsCycles(row, column)
        && ownClock.isEmpty()
        && !context.clocks().isEmpty()) {
      types = List.copyOf(context.draft().types().keySet());
    } else if (home.isPresent()) {
      cells.time(row, column, ownClock).ifPresent(time -> addMeasured(task, time, home.get()));
      return;
    } else {
      types = List.of();
    }
    if (types.isEmpty()) {
      cells.time(row, column, ownClock).ifPresent(task::setCommonWcet);
    }
    for (String name : types) {
      String type = context.addType(name, table.origin()).name();
      cells
          .time(row, column, Optional.ofNullable(context.clocks().get(type)).or(() -> ownClock))
          .ifPresent(time -> task.wcets().put(type, time));
    }
  }

  /** A time on one type says nothing about the others, unless the types have speeds. */
  private void addMeasured(DraftTask task, BigDecimal time, String home) {
    String measured = context.addType(home, table.origin()).name();
    Map<String, BigDecimal> speeds = context.speeds();
    BigDecimal work = time.multiply(speeds.getOrDefault(measured, BigDecimal.ONE));
    for (String type : speeds.isEmpty() ? List.of(measured) : context.typeNames()) {
      task.wcets()
          .put(
              context.addType(type, table.origin()).name(),
              work.divide(speeds.getOrDefault(type, BigDecimal.ONE), 0, RoundingMode.CEILING));
    }
  }
}
