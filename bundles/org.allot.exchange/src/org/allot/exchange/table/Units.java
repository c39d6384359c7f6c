package org.allot.exchange.table;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.allot.exchange.draft.TimeUnit;

/** The words that tables use as units. */
final class Units {
  private static final Map<String, Long> BYTES =
      Map.ofEntries(
          Map.entry("b", 1L),
          Map.entry("byte", 1L),
          Map.entry("bytes", 1L),
          Map.entry("バイト", 1L),
          Map.entry("kb", 1_000L),
          Map.entry("mb", 1_000_000L),
          Map.entry("gb", 1_000_000_000L),
          Map.entry("kib", 1L << 10),
          Map.entry("mib", 1L << 20),
          Map.entry("gib", 1L << 30));

  private static final Map<String, String> OTHER_SCRIPTS =
      Map.of(
          "ナノ秒", "ns", "マイクロ秒", "us", "μ秒", "us", "微秒", "us", "ミリ秒", "ms", "毫秒", "ms", "秒", "s",
          "мс", "ms", "мкс", "us");

  private static final Pattern CYCLES =
      Pattern.compile("(?i)([km]?) ?(?:cpu |clock )?(?:cycles?|cyc|clocks|takte|zyklen|サイクル)");

  /** A tick may be the processor's or the operating system's. */
  private static final Pattern TICKS = Pattern.compile("(?i)(cpu |clock )?ticks?");

  /** Also a scaled unit such as "0.1 ms", and a micro sign that an encoding has garbled. */
  private static final Pattern FOREIGN =
      Pattern.compile(
          "(?i)%|min|minutes|h|hex|dec|eur|usd|\\p{Sc}|\\P{Alnum}{1,3}s|.*\\d ?[mu\u03bcn]?s");

  private static final Pattern HERTZ = Pattern.compile("([kKMG]?)(?i:hz|hertz)|1/s|/s");

  private Units() {}

  static Optional<TimeUnit> time(String unit) {
    return TimeUnit.named(OTHER_SCRIPTS.getOrDefault(unit, unit));
  }

  /** How many hertz the unit has. */
  static Optional<BigDecimal> hertz(String unit) {
    return multiple(HERTZ, unit);
  }

  /** How many cycles of the processor the unit has. */
  static Optional<BigDecimal> cycles(String unit) {
    return multiple(CYCLES, unit);
  }

  static boolean isTicks(String unit) {
    return TICKS.matcher(unit).matches();
  }

  /** Whether it measures work, which must never pass for an ECU type or for a time. */
  static boolean isWork(String unit) {
    return cycles(unit).isPresent() || isTicks(unit) || unit.equalsIgnoreCase("instructions");
  }

  static boolean isBits(String unit) {
    return unit.matches("(?i)bits?");
  }

  /** How many bytes the unit has. "KB" counts as 1024, the larger of its two readings. */
  static Optional<Long> bytes(String unit) {
    return Optional.ofNullable(
        BYTES.get(unit.equals("KB") ? "kib" : unit.toLowerCase(Locale.ROOT)));
  }

  /** Whether the word is a unit wherever it stands. A single "B" is more likely a type. */
  static boolean isWord(String word) {
    return time(word).isPresent()
        || word.length() > 1 && bytes(word).isPresent()
        || isBits(word)
        || hertz(word).isPresent()
        || isWork(word);
  }

  /** Whether the text, in brackets, is meant as a unit. */
  static boolean looksLikeOne(String text) {
    return isWord(text) || FOREIGN.matcher(text).matches();
  }

  private static Optional<BigDecimal> multiple(Pattern form, String unit) {
    Matcher parts = form.matcher(unit);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String prefix = Headers.group(parts, 1).toUpperCase(Locale.ROOT);
    return Optional.of(BigDecimal.TEN.pow(prefix.isEmpty() ? 0 : 3 + 3 * "KMG".indexOf(prefix)));
  }
}
