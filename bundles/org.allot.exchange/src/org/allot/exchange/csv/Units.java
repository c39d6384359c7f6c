package org.allot.exchange.csv;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.allot.exchange.draft.TimeUnit;

/** The words that tables use as units. */
final class Units {
  private static final Map<String, Long> BYTES =
      Map.of(
          "b",
          1L,
          "byte",
          1L,
          "bytes",
          1L,
          "kb",
          1_000L,
          "mb",
          1_000_000L,
          "gb",
          1_000_000_000L,
          "kib",
          1L << 10,
          "mib",
          1L << 20,
          "gib",
          1L << 30);

  /** Measures of work, which must never pass for an ECU type or for a time without a unit. */
  private static final Pattern WORK =
      Pattern.compile("(?i)(cpu |clock )?(cycles|ticks?|clocks|instructions|takte|zyklen)");

  /** Also a scaled unit such as "0.1 ms", and a micro sign that an encoding has garbled. */
  private static final Pattern FOREIGN =
      Pattern.compile("(?i)%|min|minutes|h|k?hz|\\P{Alnum}{1,3}s|.*\\d ?[mu\u03bcn]?s");

  private static final Map<String, Long> HERTZ =
      Map.of("Hz", 1L, "hz", 1L, "HZ", 1L, "kHz", 1_000L);

  private Units() {}

  static Optional<Long> hertz(String unit) {
    return Optional.ofNullable(HERTZ.get(unit));
  }

  /** How many bytes the unit has. "KB" counts as 1024, the larger of its two readings. */
  static Optional<Long> bytes(String unit) {
    return Optional.ofNullable(
        BYTES.get(unit.equals("KB") ? "kib" : unit.toLowerCase(Locale.ROOT)));
  }

  /** Whether the word is a unit wherever it stands. A single "B" is more likely a type. */
  static boolean isWord(String word) {
    return TimeUnit.named(word).isPresent()
        || word.length() > 1 && bytes(word).isPresent()
        || WORK.matcher(word).matches();
  }

  /** Whether the text, in brackets, is meant as a unit. */
  static boolean looksLikeOne(String text) {
    return isWord(text) || FOREIGN.matcher(text).matches();
  }
}
