package org.allot.exchange.grid;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Origin;
import org.allot.exchange.draft.SourceText;

/** Splits a text at separators, as CSV or as a table of Markdown. */
final class TextGrids {
  /** The last is the comma of East Asian keyboards. */
  private static final String SEPARATORS = "\t;,|\uff0c";

  /**
   * Appended as a last line. If it is not the last record, a quote that was left open has eaten it.
   */
  private static final String END = "\0";

  private static final Pattern DRAWN_ROW =
      Pattern.compile("(?m)^ {0,8}[|\u2502\u2551]|-:? ?\\| ?:?-");
  private static final Pattern BAR = Pattern.compile("(?<!\\\\)[|\u2502\u2551]");
  private static final Pattern EMPHASIS = Pattern.compile("(\\*{1,3}|_{1,2}|`{1,2}|\\$|\")(.+)\\1");
  private static final Pattern INNER_MARKUP = Pattern.compile("\\*\\*|`|</?(?:b|i|code|sub)>");
  private static final Pattern LINK = Pattern.compile("\\[([^\\]]+)]\\([^)]*\\)");
  private static final int LONGEST_MARKUP = 500;

  private TextGrids() {}

  static List<Supplier<Grid>> readings(SourceText source) {
    List<Supplier<Grid>> readings = new ArrayList<>();
    if (DRAWN_ROW.matcher(source.text()).find()) {
      readings.add(() -> RowCollector.grid('|', rows -> readDrawn(source, rows)));
    }
    for (char separator : SEPARATORS.toCharArray()) {
      if (source.text().indexOf(separator) >= 0) {
        readings.add(() -> RowCollector.grid(separator, rows -> readCsv(source, separator, rows)));
      }
    }
    return readings;
  }

  private static void readCsv(SourceText source, char separator, RowCollector rows) {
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
          return;
        }
        last = new Origin(source.file(), record.getStartingLineNumber());
        rows.add(last, record.getFields());
      }
      throw new ImportException(last, "A quote that opens in this row is never closed");
    } catch (CsvParseException | IOException e) {
      throw new ImportException(
          new Origin(source.file(), lineOf(e, last.line())),
          "This row is no valid CSV: a cell goes on after its closing quote, or the row is far too long");
    }
  }

  /** The library has the line only in its message. */
  private static long lineOf(Exception failure, long otherwise) {
    Matcher line = Pattern.compile("line (\\d+)").matcher(String.valueOf(failure.getMessage()));
    return line.find() ? Long.parseLong(line.group(1)) : otherwise;
  }

  /** Lines without a bar are the prose around the table. */
  private static void readDrawn(SourceText source, RowCollector rows) {
    long number = 0;
    for (Iterator<String> lines = source.text().lines().iterator(); lines.hasNext(); ) {
      List<String> cells = List.of(BAR.split(lines.next(), RowCollector.MAX_COLUMNS + 1));
      number++;
      if (cells.size() > 1) {
        rows.add(
            new Origin(source.file(), number),
            cells.stream().map(TextGrids::withoutMarkup).toList());
      }
    }
  }

  private static String withoutMarkup(String cell) {
    String text = cell.strip();
    if (text.length() > LONGEST_MARKUP) {
      return text;
    }
    text = INNER_MARKUP.matcher(text).replaceAll("").replaceAll("<br ?/?>|&nbsp;", " ");
    for (Pattern wrapper : List.of(EMPHASIS, LINK)) {
      Matcher parts = wrapper.matcher(text);
      text = parts.matches() ? parts.group(parts.groupCount()) : text;
    }
    // Markdown strikes out a row where other tables make it a comment.
    return text.replaceFirst("^~~(\\p{L}.*)~~$", "#$1").replaceAll("\\\\([|_*\\[\\]])", "$1");
  }
}
