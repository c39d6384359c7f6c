package org.allot.exchange.grid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Origin;
import org.allot.timing.problem.Limits;

/** Gathers the rows of a file, within the limits of a table. */
final class RowCollector {
  static final int MAX_COLUMNS = 1_000;

  private static final int MAX_ROWS = 2 * Limits.MAX_TASKS;
  private static final int MAX_CELLS = 20 * Limits.MAX_TASKS;
  private static final int MAX_CHARACTERS = 16 << 20;

  /** A line that Markdown or a text editor draws between rows. */
  private static final Pattern RULE = Pattern.compile("[-=+:_~| \u2500-\u257f]*");

  private final List<Row> rows = new ArrayList<>();
  private int cells;
  private long characters;

  /** The rows that the reader adds, with its refusal if it stops early. */
  static Grid grid(char separator, Consumer<RowCollector> reader) {
    RowCollector collector = new RowCollector();
    try {
      reader.accept(collector);
      return new Grid(collector.rows, separator, Optional.empty());
    } catch (ImportException fault) {
      return new Grid(collector.rows, separator, Optional.of(fault));
    }
  }

  static boolean isRule(String text) {
    return RULE.matcher(text).matches();
  }

  void add(Origin origin, List<String> texts) {
    add(origin, texts, Set.of());
  }

  /** Drops a row that says nothing. */
  void add(Origin origin, List<String> texts, Set<Integer> numbers) {
    characters += texts.stream().mapToLong(String::length).sum();
    if (texts.size() > MAX_COLUMNS
        || rows.size() == MAX_ROWS
        || cells + texts.size() > MAX_CELLS
        || characters > MAX_CHARACTERS) {
      throw tooLarge(origin);
    }
    List<String> tidy = texts.stream().map(CellText::tidy).toList();
    if (!tidy.stream().allMatch(cell -> CellText.isBlank(cell) || isRule(cell))) {
      rows.add(new Row(origin, tidy, numbers));
      cells += tidy.size();
    }
  }

  /** All that were added so far. */
  List<Row> rows() {
    return Collections.unmodifiableList(rows);
  }

  static ImportException tooLarge(Origin origin) {
    return new ImportException(
        origin,
        "The tables of a file may have at most "
            + MAX_COLUMNS
            + " columns, "
            + MAX_ROWS
            + " rows, "
            + MAX_CELLS
            + " cells and "
            + (MAX_CHARACTERS >> 20)
            + " MiB of text"
            + (origin.file().endsWith("]") ? "; --sheet names the sheets to read" : ""));
  }
}
