package org.allot.timing.problem;

import java.math.BigDecimal;

/** The unit in which a problem counts time. */
public enum Resolution {
  NANOSECONDS("ns", 1),
  MICROSECONDS("us", 1_000),
  MILLISECONDS("ms", 1_000_000);

  private static final String[] SYMBOLS = {"ns", "us", "ms", "s"};

  private final String symbol;
  private final long nanoseconds;

  Resolution(String symbol, long nanoseconds) {
    this.symbol = symbol;
    this.nanoseconds = nanoseconds;
  }

  public String symbol() {
    return symbol;
  }

  public long nanoseconds() {
    return nanoseconds;
  }

  /** A time for people, never rounded, in the largest unit that it reaches: "2.5 ms". */
  public String format(long time) {
    BigDecimal value = BigDecimal.valueOf(time);
    int unit = ordinal();
    while (unit + 1 < SYMBOLS.length && value.abs().compareTo(BigDecimal.valueOf(1000)) >= 0) {
      value = value.movePointLeft(3);
      unit++;
    }
    return value.stripTrailingZeros().toPlainString() + " " + SYMBOLS[unit];
  }
}
