package org.allot.exchange.csv;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Origin;
import org.allot.exchange.draft.Source;
import org.allot.exchange.draft.TimeUnit;
import org.allot.exchange.draft.Wording;

/** Finds the separator and the header of a file: the first row whose cells name a kind of table. */
final class TableFinder {
  private static final String SEPARATORS = "\t;,|";
  private static final int MOST_TITLE_ROWS = 100;
  private static final Pattern TYPE_CELL = Pattern.compile("\\p{L}.*");
  private static final Pattern UNIT_CELL = Pattern.compile("(?i)[\\[(]?(?:in )?(.*?)[\\])]?");

  private final Source source;
  private final Headers headers;

  /** The row that came nearest to being a header, to explain a failure. */
  private List<Column> nearest = List.of();

  private Origin nearestOrigin;

  TableFinder(Source source, Headers headers) {
    this.source = source;
    this.headers = headers;
    nearestOrigin = Origin.of(source.file());
  }

  Table find() {
    Optional<ImportException> fault = Optional.empty();
    for (char separator : SEPARATORS.toCharArray()) {
      if (source.text().indexOf(separator) < 0) {
        continue;
      }
      Rows rows = Rows.read(source, separator);
      Optional<Table> table = findIn(rows.list(), separator);
      if (table.isPresent() && rows.fault().isPresent()) {
        throw rows.fault().get();
      }
      if (table.isPresent()) {
        headers.markUsed(table.get().columns());
        return table.get();
      }
      fault = fault.or(rows::fault);
    }
    throw known(nearest) == 0 && fault.isPresent() ? fault.get() : noHeader();
  }

  private Optional<Table> findIn(List<Row> rows, char separator) {
    for (int index = 0; index < Math.min(rows.size(), MOST_TITLE_ROWS); index++) {
      Row row = rows.get(index);
      List<Column> columns = headers.read(row);
      Optional<Table.Kind> kind = Table.Kind.of(columns);
      if (kind.equals(Optional.of(Table.Kind.TASKS)) && isData(columns)) {
        Row blank = new Row(row.origin(), Collections.nCopies(columns.size(), ""));
        List<Column> numbered = headers.read(blank);
        return Table.Kind.of(numbered)
            .map(found -> new Table(found, separator, row.origin(), numbered, rows));
      }
      if (kind.isPresent() && row.filledCells().size() > 1) {
        int data = index + 1;
        if (data < rows.size() && holdsTypes(rows.get(data), columns)) {
          columns = headers.read(merged(row, rows.get(data++)));
        }
        if (data < rows.size() && holdsUnits(rows.get(data), columns)) {
          columns = withUnits(columns, rows.get(data++));
        }
        return Optional.of(
            new Table(
                kind.get(), separator, row.origin(), columns, rows.subList(data, rows.size())));
      }
      if (row.filledCells().size() > 1 && (nearest.isEmpty() || known(columns) > known(nearest))) {
        nearest = columns;
        nearestOrigin = row.origin();
      }
    }
    return Optional.empty();
  }

  /** Columns that are named by their numbers make any row look like the header. */
  private static boolean isData(List<Column> columns) {
    List<Column> times =
        columns.stream()
            .filter(column -> column.role() == Role.PERIOD || column.role() == Role.WCET)
            .toList();
    return times.stream()
            .allMatch(column -> column.isAssigned() && Role.of(column.header()) == Role.UNKNOWN)
        && times.stream().map(Column::header).anyMatch(Cells::isQuantity);
  }

  private static long known(List<Column> columns) {
    return columns.stream().filter(column -> column.role() != Role.UNKNOWN).count();
  }

  /** Whether the row names ECU types below a merged cell such as "WCET [ms]". */
  private static boolean holdsTypes(Row row, List<Column> columns) {
    List<Column> wcets = columns.stream().filter(column -> column.role() == Role.WCET).toList();
    if (wcets.size() != 1
        || columns.stream()
            .anyMatch(
                column ->
                    (column.role() == Role.NAME || column.role() == Role.PERIOD)
                        && !row.cell(column).isEmpty())) {
      return false;
    }
    int first = wcets.get(0).index();
    return first + 1 < columns.size()
        && columns.get(first + 1).header().isEmpty()
        && Stream.of(row.cell(first), row.cell(first + 1))
            .allMatch(cell -> TYPE_CELL.matcher(cell).matches() && !Cells.isBlank(cell));
  }

  /** A spreadsheet saves a merged cell in its first column and leaves the others empty. */
  private static Row merged(Row upper, Row lower) {
    List<String> cells = new ArrayList<>();
    String above = "";
    for (int index = 0; index < upper.cells().size(); index++) {
      if (!upper.cell(index).isEmpty() || lower.cell(index).isEmpty()) {
        above = upper.cell(index);
      }
      cells.add((above + " " + lower.cell(index)).strip());
    }
    return new Row(upper.origin(), cells);
  }

  private static boolean holdsUnits(Row row, List<Column> columns) {
    List<String> units =
        columns.stream()
            .filter(column -> column.role() == Role.PERIOD || column.role() == Role.WCET)
            .map(column -> unitIn(row.cell(column)))
            .filter(unit -> !unit.isEmpty())
            .toList();
    return !units.isEmpty() && units.stream().allMatch(Units::isWord);
  }

  private static List<Column> withUnits(List<Column> columns, Row units) {
    List<Column> result = new ArrayList<>();
    for (Column column : columns) {
      String unit = unitIn(units.cell(column));
      if (unit.isEmpty() || column.unit().isEmpty()) {
        result.add(unit.isEmpty() ? column : column.withUnit(unit));
      } else if (TimeUnit.named(unit).equals(TimeUnit.named(column.unit()))) {
        result.add(column);
      } else {
        throw new ImportException(
            units.origin(), "This row gives " + column + " another unit, " + Wording.quote(unit));
      }
    }
    return result;
  }

  private static String unitIn(String cell) {
    Matcher unit = UNIT_CELL.matcher(cell);
    return unit.matches() && !Cells.isBlank(cell) ? unit.group(1) : "";
  }

  private ImportException noHeader() {
    if (nearest.isEmpty()) {
      return new ImportException(
          nearestOrigin,
          "This is neither an Amalthea model nor a table with commas, semicolons or tabs");
    }
    if (nearest.stream().map(Column::header).filter(Cells::isQuantity).count() > 1) {
      return new ImportException(
          nearestOrigin,
          "The table has no header; add one, or name the columns by number, as in --column 1=name --column 2=period --column 3=wcet");
    }
    boolean hasPeriod = nearest.stream().anyMatch(column -> column.role() == Role.PERIOD);
    boolean hasWcet = nearest.stream().anyMatch(column -> column.role() == Role.WCET);
    return new ImportException(
        nearestOrigin,
        "No column is known as the "
            + (hasPeriod ? "WCET" : hasWcet ? "period" : "period or the WCET")
            + " among "
            + Wording.list(nearest.stream().map(Column::header).toList())
            + "; name it with --column HEADER="
            + (hasPeriod ? "wcet or HEADER=wcet:TYPE" : "period"));
  }
}
