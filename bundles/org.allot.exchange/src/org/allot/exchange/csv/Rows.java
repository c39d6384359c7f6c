package org.allot.exchange.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Origin;
import org.allot.exchange.draft.Source;
import org.allot.timing.problem.Limits;

/** The rows of a text that are not empty, for one separator, up to the first that is malformed. */
record Rows(List<Row> list, Optional<ImportException> fault) {
  private static final int MAX_COLUMNS = 1_000;
  private static final int MAX_ROWS = 2 * Limits.MAX_TASKS;
  private static final int MAX_CELLS = 20 * Limits.MAX_TASKS;

  /**
   * Appended as a last line. If it is not the last record, a quote that was left open has eaten it.
   */
  private static final String END = "\0";

  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}\\p{Cc}]+");
  private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");

  static Rows read(Source source, char separator) {
    List<Row> rows = new ArrayList<>();
    int cells = 0;
    Origin last = new Origin(source.file(), 1);
    try (CsvReader<CsvRecord> reader =
        CsvReader.builder()
            .fieldSeparator(separator)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .trimWhitespacesAroundQuotes(true)
            .ofCsvRecord(source.text() + "\n" + END)) {
      for (CsvRecord record : reader) {
        if (record.getFields().equals(List.of(END))) {
          return new Rows(rows, Optional.empty());
        }
        last = new Origin(source.file(), record.getStartingLineNumber());
        if (record.getFieldCount() > MAX_COLUMNS
            || rows.size() == MAX_ROWS
            || cells + record.getFieldCount() > MAX_CELLS) {
          return faulty(
              rows,
              last,
              "A table may have at most "
                  + MAX_COLUMNS
                  + " columns, "
                  + MAX_ROWS
                  + " rows and "
                  + MAX_CELLS
                  + " cells");
        }
        Row row = new Row(last, record.getFields().stream().map(Rows::tidy).toList());
        if (!row.cells().stream().allMatch(Cells::isBlank)) {
          rows.add(row);
          cells += row.cells().size();
        }
      }
      return faulty(rows, last, "A quote that opens in this row is never closed");
    } catch (CsvParseException | IOException e) {
      return faulty(
          rows,
          new Origin(source.file(), lineOf(e, last.line())),
          "This row is no valid CSV: a cell goes on after its closing quote, or the row is far too long");
    }
  }

  /** Makes every kind of space a plain one, and drops what cannot be seen. */
  static String tidy(String cell) {
    if (cell.chars().allMatch(letter -> letter > ' ' && letter <= '~')) {
      return cell;
    }
    String visible =
        INVISIBLE.matcher(Normalizer.normalize(cell, Normalizer.Form.NFC)).replaceAll("");
    return SPACES.matcher(visible).replaceAll(" ").strip();
  }

  /** The library has the line only in its message. */
  private static long lineOf(Exception failure, long otherwise) {
    Matcher line = Pattern.compile("line (\\d+)").matcher(String.valueOf(failure.getMessage()));
    return line.find() ? Long.parseLong(line.group(1)) : otherwise;
  }

  private static Rows faulty(List<Row> rows, Origin origin, String message) {
    return new Rows(rows, Optional.of(new ImportException(origin, message)));
  }
}
