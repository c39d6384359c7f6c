package org.allot.cli.text;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Indented columns of text: names in the first, figures flush right in the others. */
final class TextTable {
  /** A longer cell pushes its own row out, not all of them. */
  private static final int WIDEST = 48;

  /** What takes two columns of a terminal: East Asian scripts, but not their half-width forms. */
  private static final Pattern WIDE =
      Pattern.compile(
          "[\\u2e80-\\ua4cf\\uac00-\\ud7a3\\uf900-\\ufaff\\uff01-\\uff60\\x{20000}-\\x{3fffd}]");

  private static final Pattern COMBINING = Pattern.compile("\\p{Mn}");

  private final List<List<String>> rows = new ArrayList<>();

  /** By the row that they stand above. */
  private final Map<Integer, List<String>> captions = new HashMap<>();

  TextTable(List<String> headings) {
    rows.add(headings);
  }

  TextTable(String... headings) {
    this(List.of(headings));
  }

  void add(List<String> cells) {
    rows.add(cells);
  }

  void add(String... cells) {
    add(List.of(cells));
  }

  /** A line of its own above the next row. */
  void caption(String text) {
    captions.computeIfAbsent(rows.size(), row -> new ArrayList<>()).add(text);
  }

  /** Prints nothing for a table without rows. */
  void print(PrintWriter out) {
    if (rows.size() == 1) {
      return;
    }
    int[] widths = new int[rows.get(0).size()];
    Arrays.setAll(
        widths,
        column ->
            rows.stream()
                .mapToInt(row -> width(row.get(column)))
                .reduce(0, (widest, width) -> Math.max(widest, Math.min(WIDEST, width))));
    for (int index = 0; index < rows.size(); index++) {
      captions.getOrDefault(index, List.of()).forEach(caption -> out.println(" " + caption));
      List<String> row = rows.get(index);
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        String cell = row.get(column);
        String padding = " ".repeat(Math.max(0, widths[column] - width(cell)));
        line.append("  ").append(column == 0 ? cell + padding : padding + cell);
      }
      out.println(line.toString().stripTrailing());
    }
  }

  private static int width(String cell) {
    String spacing = WIDE.matcher(COMBINING.matcher(cell).replaceAll("")).replaceAll("  ");
    return spacing.codePointCount(0, spacing.length());
  }
}
