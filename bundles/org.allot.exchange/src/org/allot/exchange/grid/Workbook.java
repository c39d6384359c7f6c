package org.allot.exchange.grid;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Origin;
import org.allot.exchange.draft.Phrases;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;

/**
 * The sheets of an .xlsx file.
 *
 * @param names of all its sheets, also those that were not asked for
 * @param size unpacked, in bytes
 */
public record Workbook(List<Sheet> sheets, List<String> names, long size) {
  /** Of all files of an import together, unpacked. */
  public static final int MAX_BYTES = 64 << 20;

  public static final String OTHER_FORMAT =
      "This is an archive, or a spreadsheet of another format than .xlsx or with a password; save it as a plain .xlsx or as CSV";

  /** The library makes room for every cell up to a row's last, even if that is only coloured. */
  private static final long MAX_AREA = 200_000_000;

  /**
   * @param wanted names or numbers of sheets; all if empty
   * @param room the most bytes that it may have when unpacked
   */
  public static Workbook read(String file, byte[] archive, List<String> wanted, int room) {
    try {
      WorkbookParts parts = new WorkbookParts(archive, room, Origin.of(file));
      try (ReadableWorkbook book =
          new ReadableWorkbook(
              new ByteArrayInputStream(archive), new ReadingOptions(parts.hasStyles(), true))) {
        List<String> names = book.getSheets().map(sheet -> sheet.getName()).toList();
        Set<Integer> chosen =
            wanted.stream()
                .flatMap(name -> indexOf(name, names).stream())
                .collect(Collectors.toSet());
        RowCollector rows = new RowCollector();
        List<Sheet> sheets = new ArrayList<>();
        for (var sheet : book.getSheets().toList()) {
          if (wanted.isEmpty() || chosen.contains(sheet.getIndex())) {
            String place = Sheet.origin(file, sheet.getName()).file();
            int first = rows.rows().size();
            try (var stream = sheet.openStream()) {
              readRows(place, stream.iterator(), parts.merges(sheet.getId()), rows);
            }
            Grid grid =
                new Grid(
                    List.copyOf(rows.rows().subList(first, rows.rows().size())),
                    ' ',
                    Optional.empty());
            Sheet.Standing unasked =
                sheet.getVisibility() == SheetVisibility.VISIBLE
                    ? Sheet.Standing.VISIBLE
                    : Sheet.Standing.HIDDEN;
            sheets.add(
                new Sheet(
                    file,
                    sheet.getName(),
                    wanted.isEmpty() ? unasked : Sheet.Standing.CHOSEN,
                    Optional.empty(),
                    List.of(() -> grid)));
          }
        }
        return new Workbook(sheets, names, parts.size());
      }
    } catch (ImportException refusal) {
      throw refusal;
    } catch (IOException | XMLStreamException | RuntimeException e) {
      // The library answers a damaged file with any kind of exception.
      throw new ImportException(
          Origin.of(file),
          "The workbook is damaged, or in the Strict variant of .xlsx; open it and save it as an ordinary workbook ("
              + Phrases.quote(String.valueOf(e.getMessage()))
              + ")");
    }
  }

  /** A sheet's name wins over another's number. */
  public static Optional<Integer> indexOf(String wanted, List<String> names) {
    Stream<Integer> byName =
        IntStream.range(0, names.size())
            .boxed()
            .filter(index -> names.get(index).strip().equalsIgnoreCase(wanted));
    Stream<Integer> byNumber =
        IntStream.range(0, names.size())
            .boxed()
            .filter(index -> wanted.equals(String.valueOf(index + 1)));
    return Stream.concat(byName, byNumber).findFirst();
  }

  private static void readRows(
      String place,
      Iterator<org.dhatim.fastexcel.reader.Row> stored,
      List<CellRangeAddress> merges,
      RowCollector rows) {
    MergedCells merged = new MergedCells(merges);
    long area = 0;
    int width = 0;
    int number = 0;
    while (stored.hasNext()) {
      var row = stored.next();
      number = Math.max(number + 1, row.getRowNum());
      Origin origin = new Origin(place, number);
      width = Math.max(width, row.getCellCount());
      area += width;
      if (area > MAX_AREA) {
        throw RowCollector.tooLarge(origin);
      }
      TreeMap<Integer, ShownValue> values = new TreeMap<>();
      for (int column = 0; column < row.getCellCount(); column++) {
        Optional<Cell> cell = row.getOptionalCell(column);
        if (cell.isPresent()) {
          ShownValue value = ShownValue.of(cell.get());
          if (!value.text().isEmpty()) {
            values.put(column, value);
          }
        }
      }
      if (!values.isEmpty()) {
        merged.fill(number - 1, values);
        List<String> cells = new ArrayList<>(Collections.nCopies(values.lastKey() + 1, ""));
        values.forEach((column, value) -> cells.set(column, value.text()));
        rows.add(
            origin,
            cells,
            values.keySet().stream()
                .filter(column -> values.getOrDefault(column, ShownValue.EMPTY).isNumber())
                .collect(Collectors.toUnmodifiableSet()));
      }
    }
  }
}
