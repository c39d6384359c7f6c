package org.allot.benchmark;

import java.util.Collections;
import java.util.Locale;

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
    row(headings);
    row(Collections.nCopies(headings.length, "---").toArray(String[]::new));
  }

  static void row(String... cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  static String seconds(double seconds) {
    return String.format(Locale.ROOT, seconds < 1 ? "%.3f s" : "%.2f s", seconds);
  }
}
