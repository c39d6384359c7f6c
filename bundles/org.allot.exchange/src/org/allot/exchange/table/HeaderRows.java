package org.allot.exchange.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Phrases;
import org.allot.exchange.grid.CellText;
import org.allot.exchange.grid.Row;

/**
 * A header, with the rows of ECU types and of units that may stand below it.
 *
 * @param count how many rows it takes
 */
record HeaderRows(List<Column> columns, int count) {
  private static final Pattern TYPE_CELL = Pattern.compile("\\p{L}.*");
  private static final Pattern UNIT_CELL = Pattern.compile("(?i)[\\[(]?(?:in )?(.*?)[\\])]?");

  /** Takes the rows from the header on. */
  static HeaderRows read(List<Row> rows, Headers headers) {
    Row first = rows.get(0);
    List<Column> columns = headers.read(first);
    int count = 1;
    if (count < rows.size() && holdsTypes(below(first, rows.get(count)), columns)) {
      columns = headers.read(merged(first, below(first, rows.get(count++))));
    }
    if (count < rows.size() && holdsUnits(below(first, rows.get(count)), columns)) {
      columns = withUnits(columns, below(first, rows.get(count++)));
    }
    return new HeaderRows(columns, count);
  }

  /** Without the header's cells that are merged down into the row. */
  private static Row below(Row header, Row row) {
    return new Row(
        row.origin(),
        IntStream.range(0, row.cells().size())
            .mapToObj(index -> row.cell(index).equals(header.cell(index)) ? "" : row.cell(index))
            .toList());
  }

  /** Whether the row names ECU types below a merged cell such as "WCET [ms]". */
  private static boolean holdsTypes(Row row, List<Column> columns) {
    List<Column> wcets = columns.stream().filter(column -> column.role() == Role.WCET).toList();
    if (wcets.size() != 1
        || columns.stream()
            .anyMatch(
                column ->
                    (column.role() == Role.NAME || column.role() == Role.PERIOD)
                        && !column.in(row).isEmpty())) {
      return false;
    }
    int first = wcets.get(0).index();
    return (first + 1 == columns.size() || columns.get(first + 1).header().isEmpty())
        && Stream.of(row.cell(first), row.cell(first + 1))
            .allMatch(cell -> TYPE_CELL.matcher(cell).matches() && !CellText.isBlank(cell));
  }

  /** A spreadsheet saves a merged cell in its first column and leaves the others empty. */
  private static Row merged(Row upper, Row lower) {
    List<String> cells = new ArrayList<>();
    String above = "";
    for (int index = 0; index < Math.max(upper.cells().size(), lower.cells().size()); index++) {
      if (!upper.cell(index).isEmpty() || lower.cell(index).isEmpty()) {
        above = upper.cell(index);
      }
      cells.add((above + " " + lower.cell(index)).strip());
    }
    return new Row(upper.origin(), cells);
  }

  private static boolean holdsUnits(Row row, List<Column> columns) {
    Set<Role> measured = Set.of(Role.PERIOD, Role.RATE, Role.WCET, Role.MEMORY, Role.CLOCK);
    List<String> units =
        columns.stream()
            .filter(column -> measured.contains(column.role()))
            .map(column -> unitIn(column.in(row)))
            .filter(unit -> !unit.isEmpty())
            .toList();
    return !units.isEmpty()
        && units.stream().allMatch(unit -> Units.isWord(unit) || unit.equals("B"));
  }

  private static List<Column> withUnits(List<Column> columns, Row units) {
    List<Column> result = new ArrayList<>();
    for (Column column : columns) {
      String unit = unitIn(column.in(units));
      if (unit.isEmpty() || column.unit().isEmpty()) {
        result.add(unit.isEmpty() ? column : column.withUnit(unit));
      } else if (unit.equals(column.unit())
          || Units.time(unit).isPresent() && Units.time(unit).equals(Units.time(column.unit()))) {
        result.add(column);
      } else {
        throw new ImportException(
            units.origin(), "This row gives " + column + " another unit, " + Phrases.quote(unit));
      }
    }
    return result;
  }

  private static String unitIn(String cell) {
    Matcher unit = UNIT_CELL.matcher(CellText.narrow(cell));
    return unit.matches() && !CellText.isBlank(cell) ? unit.group(1) : "";
  }
}
