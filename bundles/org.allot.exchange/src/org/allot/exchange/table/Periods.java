package org.allot.exchange.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.allot.exchange.draft.Notes;
import org.allot.exchange.draft.Phrases;
import org.allot.exchange.grid.CellText;
import org.allot.exchange.grid.Row;

/** Reads how often a row's task or frame comes, from periods, least distances and rates. */
final class Periods {
  /** A rate beside a period is often rounded, as 30 Hz for 33 ms. */
  private static final BigDecimal TOLERANCE = new BigDecimal("1.05");

  private final Notes notes;
  private final List<Column> columns = new ArrayList<>();

  Periods(Table table, UsedColumns used, TableContext context) {
    notes = context.notes();
    List<Column> periods = table.all(Role.PERIOD);
    boolean takeTurns =
        periods.stream().noneMatch(Column::isAssigned)
            && table.rows().stream()
                .allMatch(
                    row -> periods.stream().filter(column -> hasTime(column.in(row))).count() < 2);
    columns.addAll(takeTurns ? used.take(periods) : used.take(Role.PERIOD).stream().toList());
    used.take(Role.RATE).ifPresent(columns::add);
  }

  Column first() {
    return columns.get(0);
  }

  boolean areEmptyIn(Row row) {
    return columns.stream().allMatch(column -> column.in(row).isEmpty());
  }

  /** Whether the row's period is called a least distance. */
  boolean isLeastDistance(Row row) {
    return columns.stream()
        .anyMatch(column -> column.key().contains("arrival") && hasTime(column.in(row)));
  }

  /** Empty for a row that has none. */
  Optional<BigDecimal> of(Row row, Cells cells) {
    Optional<BigDecimal> period = Optional.empty();
    for (Column column : columns) {
      Optional<BigDecimal> next =
          hasTime(column.in(row)) ? cells.period(row, column) : Optional.empty();
      if (period.isEmpty()) {
        period = next;
      } else if (next.isPresent() && next.get().multiply(TOLERANCE).compareTo(period.get()) < 0) {
        notes.warn(
            row.origin(),
            Cells.about(row, column)
                + " contradicts the period of "
                + Phrases.time(period.get())
                + "; the shorter counts");
        period = next;
      }
    }
    return period;
  }

  private static boolean hasTime(String cell) {
    return CellValue.isOne(cell)
        ? !Cells.isUnbounded(cell)
        : !CellText.isBlank(cell)
            && !Cells.isUnbounded(cell)
            && (Activation.of(cell) == Activation.UNKNOWN
                || cell.chars().anyMatch(Character::isDigit));
  }
}
