package org.allot.exchange.table;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.allot.exchange.draft.Notes;
import org.allot.exchange.draft.Phrases;
import org.allot.exchange.grid.CellText;

/**
 * Settles what the columns of a table of tasks mean where the header alone does not. What it has to
 * guess is a fault, and the reading goes on with the guess to find what else is open.
 */
final class TaskColumns {
  private static final Pattern LIKE_PERIOD =
      Pattern.compile(".*(period|every|cycl|interval|rate|freq).*");
  private static final Pattern LIKE_WCET =
      Pattern.compile(".*(budget|cost|exec|dur|work|run|comput|time).*");

  private final Faults faults;
  private final Notes notes;
  private Table table;

  private TaskColumns(Table table, Faults faults, Notes notes) {
    this.table = table;
    this.faults = faults;
    this.notes = notes;
  }

  /** The result has no kind if there is not even a guess. */
  static Table settle(Table table, Faults faults, Notes notes) {
    if (table.columns().stream().map(Column::header).filter(CellValue::isOne).count() > 1
        && table.kind().isEmpty()) {
      faults.add(
          table.origin(),
          "The table has no header; add one, or name the columns by number, as in --column 1=name --column 2=period --column 3=wcet");
      return table;
    }
    TaskColumns columns = new TaskColumns(table, faults, notes);
    columns.readCells();
    columns.settleP();
    columns.findRequired(Role.PERIOD, "period", LIKE_PERIOD);
    columns.findRequired(Role.WCET, "WCET", LIKE_WCET);
    columns.findNames();
    columns.findDeadlines();
    return columns.table;
  }

  /** Some headers mean different things above different cells. */
  private void readCells() {
    for (Column column : table.columns()) {
      if (column.isAssigned()) {
        continue;
      }
      List<String> cells = table.values(column);
      boolean isOpen = column.role() == Role.TYPE || column.role() == Role.UNKNOWN;
      Optional<Role> told = isOpen && !cells.isEmpty() ? toldBy(cells) : Optional.empty();
      if (told.isPresent()) {
        change(column, told.get());
      } else if (isOpen
          && !cells.isEmpty()
          && cells.stream().anyMatch(cell -> Activation.of(cell) != Activation.UNKNOWN)
          && (column.role() == Role.TYPE
              || cells.stream().allMatch(cell -> Activation.of(cell) != Activation.UNKNOWN))) {
        change(column, Role.ACTIVATION);
      } else if (TableKind.isClock(column)
          || column.role() == Role.RATE
              && !cells.isEmpty()
              && cells.stream().allMatch(cell -> cell.matches(".*[MG]Hz"))) {
        change(column, Role.CLOCK);
      } else if (column.role() == Role.RATE
          && !hasUnit(column)
          && !table.all(Role.PERIOD).stream().allMatch(TaskColumns::isP)) {
        // Beside a period, it need not be asked about.
        change(column, Role.UNKNOWN);
      } else if (column.key().equals("resource")
          && (table.all(Role.CORE).size() > 1
              || !table.all(Role.SECTION).isEmpty()
              || !cells.isEmpty()
                  && cells.size() < table.rows().size()
                  && cells.stream()
                      .noneMatch(cell -> cell.matches("(?i).*(core|cpu|ecu|proc).*")))) {
        // A resource that only some tasks have, or hold for a time, is a lock.
        change(column, Role.UNKNOWN);
      } else if (column.key().equals("b")
          && table.all(Role.WCET).stream().noneMatch(wcet -> wcet.type().isEmpty())) {
        change(column, Role.UNKNOWN);
      }
    }
  }

  /** Words that mean the same under any header. */
  private static Optional<Role> toldBy(List<String> cells) {
    if (cells.stream()
        .allMatch(cell -> Units.time(CellText.narrow(cell)).isPresent() && !cell.equals("S"))) {
      return Optional.of(Role.UNIT);
    }
    if (cells.stream().anyMatch(ExecutionColumns::limitsPreemption)) {
      return Optional.of(Role.PREEMPTIVE);
    }
    return Optional.of(Role.SCHEDULER)
        .filter(role -> cells.stream().anyMatch(cell -> Scheduling.of(cell).isEdf()));
  }

  private static boolean isP(Column column) {
    return !column.isAssigned() && column.key().matches("pi?");
  }

  /** Textbooks write P for the period, and others for the priority. */
  private void settleP() {
    for (Column p : table.all(Role.PERIOD)) {
      if (!isP(p) || hasUnit(p)) {
        continue;
      }
      boolean isTaken = !table.all(Role.PRIORITY).isEmpty();
      if (table.all(Role.PERIOD).size() + table.all(Role.RATE).size() > 1) {
        if (!isTaken) {
          change(p, Role.PRIORITY);
          notes.remark(table.origin(), "Beside another period, " + p + " is the priority");
        }
      } else if (!isTaken && looksLikePriorities(p)) {
        faults.add(
            table.origin(),
            "It is unclear whether "
                + p
                + " holds periods or priorities; say "
                + p.option("period")
                + ", or "
                + p.option("priority")
                + table.all(Role.DEADLINE).stream()
                    .findFirst()
                    .map(other -> " " + other.option("period"))
                    .orElse(" and add the periods"));
      } else if (!isTaken) {
        notes.warn(
            table.origin(),
            "It is a guess that "
                + p
                + " holds the periods and not priorities; "
                + p.option("period")
                + " settles it");
      }
    }
  }

  /** Whole numbers that count the rows, or that are too small for the other times. */
  private boolean looksLikePriorities(Column p) {
    if (!table.values(p).stream().allMatch(cell -> cell.matches("\\d{1,3}"))) {
      return false;
    }
    boolean isExceeded =
        Stream.concat(table.all(Role.DEADLINE).stream(), table.all(Role.WCET).stream())
            .anyMatch(
                time ->
                    hasUnit(time)
                        || table.rows().stream()
                            .anyMatch(
                                row ->
                                    CellValue.isOne(p.in(row))
                                        && CellValue.size(time.in(row))
                                                .compareTo(CellValue.size(p.in(row)))
                                            > 0));
    return isExceeded || countsRows(p);
  }

  private void findRequired(Role role, String noun, Pattern likely) {
    if (!table.all(role).isEmpty() || role == Role.PERIOD && settleRates()) {
      return;
    }
    Comparator<Column> bySize =
        Comparator.comparing(
            column ->
                table.values(column).stream()
                    .map(CellValue::size)
                    .reduce(BigDecimal.ZERO, BigDecimal::add));
    Optional<Column> guess =
        table.columns().stream()
            .filter(column -> !column.isAssigned() && isNumeric(column) && !countsRows(column))
            .filter(
                column ->
                    column.role() == Role.UNKNOWN
                        || column.role() == (role == Role.PERIOD ? Role.DEADLINE : Role.COST))
            .max(
                Comparator.<Column, Boolean>comparing(
                        column -> likely.matcher(column.key()).matches())
                    .thenComparing(
                        column ->
                            !(role == Role.PERIOD ? LIKE_WCET : LIKE_PERIOD)
                                .matcher(column.key())
                                .matches())
                    .thenComparing(bySize));
    faults.add(
        table.origin(),
        "No column is known as the "
            + noun
            + " among "
            + Phrases.list(table.columns().stream().map(Column::header).toList())
            + "; "
            + guess
                .map(column -> "if it is " + column + ", say " + column.option(role.word()))
                .orElse("name it with --column HEADER=" + role.word()));
    guess.ifPresent(column -> change(column, role));
  }

  /** Returns whether there is a column of rates. In cars, a "rate" is often a time. */
  private boolean settleRates() {
    for (Column rate : table.all(Role.RATE)) {
      if (!hasUnit(rate) && rate.isAssigned()) {
        table = table.with(rate.withUnit("Hz"));
      } else if (!hasUnit(rate)) {
        faults.add(
            table.origin(),
            "It is unclear whether "
                + rate
                + " is in Hz or holds times; say "
                + rate.option("rate")
                + " or "
                + rate.option("period"));
        table = table.with(rate.withUnit("Hz"));
      }
      return true;
    }
    return false;
  }

  /** Without any candidate, the tasks are numbered. */
  private void findNames() {
    if (table.names().isPresent() || table.kind().isEmpty() && table.rows().isEmpty()) {
      return;
    }
    List<Column> open =
        table.columns().stream()
            .filter(column -> !column.isAssigned() && !table.values(column).isEmpty())
            .filter(
                column ->
                    column.role() == Role.UNKNOWN
                        || hasDistinctTexts(column)
                            && (column.key().equals("node")
                                || EnumSet.of(Role.FRAME, Role.IDENTIFIER, Role.SENDER)
                                    .contains(column.role())))
            .toList();
    open.stream()
        .filter(this::hasDistinctTexts)
        .findFirst()
        .or(
            () ->
                open.stream().filter(column -> isDistinct(column) && !hasUnit(column)).findFirst())
        .ifPresent(
            column -> {
              faults.add(
                  table.origin(),
                  "No column is known as the tasks' names; if it is "
                      + column
                      + ", say "
                      + column.option("name")
                      + ", else ="
                      + (column.role() == Role.ECU ? "ecu" : "ignore"));
              change(column, Role.NAME);
            });
  }

  private void findDeadlines() {
    for (Column column : table.all(Role.UNKNOWN)) {
      if (table.all(Role.DEADLINE).isEmpty() && column.key().contains("deadline")) {
        faults.add(
            table.origin(),
            "It is unclear whether "
                + column
                + " holds the deadlines; say "
                + column.option("deadline")
                + " or =ignore");
      }
    }
  }

  private void change(Column column, Role role) {
    table = table.with(column.withRole(role));
  }

  private boolean hasUnit(Column column) {
    return !column.unit().isEmpty()
        || table.unitsOf(column).isPresent() && column.role() != Role.RATE && !isP(column)
        || table.values(column).stream()
            .flatMap(cell -> CellValue.of(cell).stream())
            .anyMatch(cell -> !cell.unit().isEmpty());
  }

  private boolean isNumeric(Column column) {
    List<String> cells = table.values(column);
    return 2 * cells.stream().filter(CellValue::isOne).count() > cells.size();
  }

  private boolean isDistinct(Column column) {
    List<String> cells = table.values(column);
    return new HashSet<>(cells).size() == cells.size();
  }

  private boolean hasDistinctTexts(Column column) {
    return isDistinct(column) && !isNumeric(column);
  }

  /** Whether it holds three or more whole numbers without a gap. */
  private boolean countsRows(Column column) {
    List<String> cells = table.values(column);
    if (cells.size() < 3
        || !isDistinct(column)
        || !cells.stream().allMatch(cell -> cell.matches("\\d{1,9}"))) {
      return false;
    }
    var range = cells.stream().mapToInt(Integer::parseInt).summaryStatistics();
    return range.getMax() - range.getMin() == cells.size() - 1;
  }
}
