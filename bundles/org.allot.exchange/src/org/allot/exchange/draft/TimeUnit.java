package org.allot.exchange.draft;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The units in which sources give times, smallest first. */
public enum TimeUnit {
  PICOSECONDS("ps", -3, "psecs?|picoseconds?"),
  NANOSECONDS("ns", 0, "nsecs?|nanos|nanoseconds?|nanosekunden"),
  MICROSECONDS("us", 3, "[u\u03bc]s(ecs?)?|micros|microseconds?|mikrosekunden"),
  MILLISECONDS("ms", 6, "msecs?|millis|milliseconds?|millisekunden"),
  SECONDS("s", 9, "secs?|seconds?|sekunden");

  private final String symbol;
  private final int exponent;
  private final Pattern spellings;

  TimeUnit(String symbol, int exponent, String spellings) {
    this.symbol = symbol;
    this.exponent = exponent;
    this.spellings = Pattern.compile(symbol + "|" + spellings);
  }

  /** The unit with this symbol or name, in any letter case. */
  public static Optional<TimeUnit> named(String text) {
    // Normalizing turns the micro sign into the Greek mu.
    String name = Normalizer.normalize(text, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
    return Arrays.stream(values())
        .filter(unit -> unit.spellings.matcher(name).matches())
        .findFirst();
  }

  public String symbol() {
    return symbol;
  }

  public BigDecimal toNanoseconds(BigDecimal value) {
    return value.scaleByPowerOfTen(exponent);
  }
}
