package org.allot.model.values;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The two parts of a value's spelling; the unit is empty if there is none. */
record NumberWithUnit(BigDecimal number, String unit) {
  /** Far more than any value within the limits needs, and few enough to compute with quickly. */
  private static final int MAX_DIGITS = 40;

  private static final Pattern SPELLING = Pattern.compile("([0-9]++(?:\\.[0-9]++)?) ?(\\p{L}*+)");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("[0-9]++,[0-9]++ ?\\p{L}*+");

  /** Splits a spelling; {@code what} completes the complaint "... is not". */
  static NumberWithUnit parse(String text, String what) {
    Matcher parts = SPELLING.matcher(text);
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          DECIMAL_COMMA.matcher(text).matches()
              ? "'" + text + "' has a decimal comma; write " + text.replace(',', '.')
              : "'" + text + "' is not " + what);
    }
    if (parts.group(1).length() > MAX_DIGITS) {
      throw new IllegalArgumentException("This number has more than " + MAX_DIGITS + " digits");
    }
    return new NumberWithUnit(new BigDecimal(parts.group(1)), parts.group(2));
  }

  /** Trims a spelling, and leaves at most one plain space before its unit. */
  static String tidy(String text) {
    return text.replaceAll("[\\s\\p{Z}]+", " ").strip();
  }
}
