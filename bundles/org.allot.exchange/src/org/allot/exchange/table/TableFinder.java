package org.allot.exchange.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Origin;
import org.allot.exchange.grid.AlignedText;
import org.allot.exchange.grid.CellText;
import org.allot.exchange.grid.Grid;
import org.allot.exchange.grid.Row;
import org.allot.exchange.grid.Sheet;

/** Finds the tables of a sheet. A header is a row whose cells name a kind of table. */
final class TableFinder {
  private static final int MOST_TITLE_ROWS = 100;

  /** Of the rows without a number, how many are tried as the header of a further table. */
  private static final int MOST_LATER_HEADERS = 1_000;

  private static final Pattern COMMENT = Pattern.compile("(?!#[A-Z/0]+[!?]$|#N/A$)(#|//|%|;|--).*");

  private final Sheet sheet;
  private final Headers headers;

  /** What came nearest to being a table, and how near. */
  private Optional<Table> nearest = Optional.empty();

  private long nearness = -1;

  TableFinder(Sheet sheet, Headers headers) {
    this.sheet = sheet;
    this.headers = headers;
  }

  /** Where no row is a header, the one table that may be meant, which has no kind, or none. */
  List<Table> find() {
    Optional<ImportException> fault = Optional.empty();
    for (Supplier<Grid> reading : sheet.readings()) {
      Grid grid = reading.get();
      List<Table> tables = tablesIn(grid);
      if (!tables.isEmpty() && grid.fault().isPresent()) {
        throw grid.fault().get();
      }
      if (!tables.isEmpty() && !isStaggered(tables.get(0))) {
        return tables;
      }
      fault = fault.or(grid::fault);
      tables =
          tables.isEmpty() && grid.fault().isEmpty() ? tablesIn(transposed(grid), 1) : List.of();
      if (!tables.isEmpty() && tables.get(0).rows().stream().anyMatch(row -> quantities(row) > 1)) {
        return tables;
      }
      noteNearest(grid);
    }
    Grid aligned = aligned(row -> isHeader(row, headers.read(row)));
    if (aligned.fault().isEmpty() && aligned.rows().size() > 1) {
      return tablesIn(aligned);
    }
    if (nearness <= 0) {
      if (aligned.fault().isPresent() && !aligned.rows().isEmpty()) {
        throw aligned.fault().get();
      }
      Grid guessed = aligned(row -> row.cells().size() > 2);
      if (guessed.fault().isEmpty()
          && guessed.rows().stream().anyMatch(row -> quantities(row) > 1)) {
        noteNearest(guessed);
      }
    }
    if (nearness <= 0 && fault.isPresent()) {
      throw fault.get();
    }
    return nearest.stream().toList();
  }

  private Grid aligned(Predicate<Row> isHeader) {
    return sheet
        .text()
        .map(text -> AlignedText.read(text, isHeader))
        .orElse(new Grid(List.of(), ' ', Optional.empty()));
  }

  private List<Table> tablesIn(Grid grid) {
    return tablesIn(grid, MOST_TITLE_ROWS);
  }

  private List<Table> tablesIn(Grid grid, int titleRows) {
    List<Row> rows = grid.rows();
    for (int index = 0; index < Math.min(rows.size(), titleRows); index++) {
      Row row = rows.get(index);
      List<Column> columns = headers.read(row);
      if (isHeader(row, columns) && isData(columns)) {
        List<Column> numbered =
            headers.read(new Row(row.origin(), Collections.nCopies(columns.size(), "")));
        return List.of(table(grid, row.origin(), numbered, rows));
      }
      if (isHeader(row, columns)) {
        return tablesFrom(grid, index);
      }
    }
    return List.of();
  }

  /** A table ends at the next header. Its own may be repeated, as on each page of a printout. */
  private List<Table> tablesFrom(Grid grid, int start) {
    List<Row> rows = grid.rows();
    List<Table> tables = new ArrayList<>();
    int tried = 0;
    for (int index = start; index < rows.size(); ) {
      HeaderRows header = HeaderRows.read(rows.subList(index, rows.size()), headers);
      List<String> cells = rows.get(index).cells();
      Predicate<Row> isRepetition = row -> header.count() == 1 && row.cells().equals(cells);
      int end = index + header.count();
      while (end < rows.size()
          && !(!isRepetition.test(rows.get(end))
              && quantities(rows.get(end)) == 0
              && tried++ < MOST_LATER_HEADERS
              && isLaterHeader(rows.get(end)))) {
        end++;
      }
      Table table =
          table(
              grid,
              rows.get(index).origin(),
              header.columns(),
              rows.subList(index + header.count(), end).stream()
                  .filter(isRepetition.negate())
                  .toList());
      if (!table.rows().isEmpty() || tables.isEmpty() && end == rows.size()) {
        addOrContinue(tables, table);
      }
      index = end;
    }
    return tables;
  }

  private static void addOrContinue(List<Table> tables, Table next) {
    int last = tables.size() - 1;
    if (last < 0 || !tables.get(last).columns().equals(next.columns())) {
      tables.add(next);
      return;
    }
    Table first = tables.get(last);
    tables.set(
        last,
        new Table(
            first.separator(),
            first.origin(),
            first.columns(),
            Stream.concat(first.rows().stream(), next.rows().stream()).toList(),
            Stream.concat(first.comments().stream(), next.comments().stream()).toList()));
  }

  /** Where every row with numbers starts with "#", that is how the table counts its rows. */
  private static Table table(Grid grid, Origin origin, List<Column> columns, List<Row> rows) {
    Predicate<Row> isMarked =
        row -> COMMENT.matcher(CellText.narrow(row.filledCells().get(0))).matches();
    boolean isNumbering =
        rows.stream()
            .filter(row -> quantities(row) > 0)
            .allMatch(row -> row.filledCells().get(0).matches("#\\d+"));
    Map<Boolean, List<Row>> byComment =
        rows.stream()
            .collect(
                Collectors.partitioningBy(
                    isMarked.and(row -> !isNumbering || quantities(row) == 0)));
    return new Table(
        grid.separator(),
        origin,
        columns,
        byComment.getOrDefault(false, List.of()),
        byComment.getOrDefault(true, List.of()));
  }

  private static boolean isHeader(Row row, List<Column> columns) {
    return row.filledCells().size() > 1 && TableKind.of(columns).isPresent();
  }

  /** Columns that are named by their numbers make any row look like a header. */
  private boolean isLaterHeader(Row row) {
    return isHeader(row, headers.readUnnumbered(row))
        && !COMMENT.matcher(row.filledCells().get(0)).matches();
  }

  private static boolean isData(List<Column> columns) {
    List<Column> times =
        columns.stream()
            .filter(column -> column.role() == Role.PERIOD || column.role() == Role.WCET)
            .toList();
    return times.stream()
            .allMatch(column -> column.isAssigned() && Role.of(column.header()) == Role.UNKNOWN)
        && times.stream().map(Column::header).anyMatch(CellValue::isOne);
  }

  /** Whether tabs align the cells, as many as it takes, rather than stand one between two. */
  private static boolean isStaggered(Table table) {
    long width = table.columns().stream().filter(column -> !column.header().isEmpty()).count();
    Predicate<Row> hasStray =
        row ->
            IntStream.range(0, row.cells().size())
                .anyMatch(
                    index ->
                        !row.cell(index).isEmpty()
                            && (index >= table.columns().size()
                                || table.columns().get(index).header().isEmpty()));
    return table.separator() == '\t'
        && table.kind().equals(Optional.of(TableKind.TASKS))
        && table.rows().stream().allMatch(row -> row.filledCells().size() == width)
        && table.rows().stream().anyMatch(hasStray);
  }

  /** Papers often give a column to each task. */
  private static Grid transposed(Grid grid) {
    List<Row> rows = grid.rows().stream().filter(row -> row.filledCells().size() > 1).toList();
    int width =
        rows.size() > MOST_TITLE_ROWS
            ? 0
            : rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    List<Row> columns = new ArrayList<>();
    for (int index = 0; index < width; index++) {
      int column = index;
      Row turned =
          new Row(
              rows.get(0).origin(),
              rows.stream().map(row -> row.cell(column)).toList(),
              IntStream.range(0, rows.size())
                  .boxed()
                  .filter(row -> rows.get(row).numbers().contains(column))
                  .collect(Collectors.toSet()));
      if (!turned.filledCells().isEmpty()) {
        columns.add(turned);
      }
    }
    return new Grid(columns, grid.separator(), Optional.empty());
  }

  /** The likeliest header has the most known cells, and numbers below it. */
  private void noteNearest(Grid grid) {
    List<Row> rows = grid.rows();
    for (int index = 0; index < Math.min(rows.size(), MOST_TITLE_ROWS); index++) {
      Row row = rows.get(index);
      List<Column> columns = headers.read(row);
      long known = columns.stream().filter(column -> column.role() != Role.UNKNOWN).count();
      boolean isAboveNumbers = index + 1 < rows.size() && quantities(rows.get(index + 1)) > 1;
      long score =
          (quantities(row) > (known > 1 ? 1 : 0) ? 0 : 2 * known) + (isAboveNumbers ? 3 : 0);
      if (row.filledCells().size() > 1 && score > nearness) {
        nearness = score;
        HeaderRows header = HeaderRows.read(rows.subList(index, rows.size()), headers);
        nearest =
            Optional.of(
                table(
                    grid,
                    row.origin(),
                    header.columns(),
                    rows.subList(index + header.count(), rows.size())));
      }
    }
  }

  private static long quantities(Row row) {
    return row.cells().stream().filter(CellValue::isOne).limit(2).count();
  }
}
