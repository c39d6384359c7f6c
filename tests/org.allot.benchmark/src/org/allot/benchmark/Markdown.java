package org.allot.benchmark;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Prints tables row by row, so that a long run shows what it has so far. */
final class Markdown {
  static final String NONE = "-";

  private Markdown() {}

  static void head(String... headings) {
    System.out.printf(
        "%d cores, %s %s, Java %s%n%n",
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        System.getProperty("java.version"));
    headings(List.of(headings));
  }

  /** Starts a further table. */
  static void headings(List<String> headings) {
    row(headings);
    row(Collections.nCopies(headings.size(), "---"));
  }

  /** The cells of a solver that cannot express the model. */
  static List<String> noPeer(int cells) {
    return Stream.concat(Stream.of("no peer"), Collections.nCopies(cells - 1, NONE).stream())
        .toList();
  }

  static void row(String... cells) {
    row(List.of(cells));
  }

  static void row(List<String> cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  static String seconds(double seconds) {
    return String.format(Locale.ROOT, seconds < 1 ? "%.3f s" : "%.2f s", seconds);
  }
}
