package org.allot.model.values;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The spellings of the values that are plain numbers in the model. Parsing throws an
 * IllegalArgumentException with a message for the user.
 */
public final class Numbers {
  private static final Map<String, Long> RATE_FACTORS =
      Map.of("", 1L, "k", 1_000L, "M", 1_000_000L);
  private static final Pattern PERCENT = Pattern.compile("([0-9]++) ?%");
  private static final Pattern IDENTIFIER = Pattern.compile("([0-9]++)|0[xX](\\p{XDigit}++)");

  private Numbers() {}

  /** Reads "12.50", and keeps its two decimals. */
  public static BigDecimal parseDecimal(String text) {
    String what = "a number such as 12 or 2.5";
    NumberWithUnit quantity = NumberWithUnit.parse(NumberWithUnit.tidy(text), what);
    if (!quantity.unit().isEmpty()) {
      throw new IllegalArgumentException("'" + text + "' is not " + what);
    }
    return quantity.number();
  }

  public static String spellDecimal(BigDecimal number) {
    return number.toPlainString();
  }

  /** Reads "80%". Without the sign, 1 could mean 1% or all. */
  public static int parsePercent(String text) {
    Matcher parts = PERCENT.matcher(NumberWithUnit.tidy(text));
    if (!parts.matches()) {
      throw new IllegalArgumentException("'" + text + "' is not a whole percentage such as 80%");
    }
    return Integer.parseInt(parts.group(1));
  }

  public static String spellPercent(int percent) {
    return percent + "%";
  }

  /** Reads "125000", "500k" or "2.5M" as bits per second. */
  public static long parseRate(String text) {
    NumberWithUnit quantity =
        NumberWithUnit.parse(NumberWithUnit.tidy(text), "a rate such as 500k");
    if (!RATE_FACTORS.containsKey(quantity.unit())) {
      throw new IllegalArgumentException(
          "'" + quantity.unit() + "' is not a unit of a rate; use k or M");
    }
    // 500.000 is half a million to many readers, and nobody's way of writing 500.
    if (quantity.unit().isEmpty() && quantity.number().scale() > 0) {
      throw new IllegalArgumentException(
          "A rate without k or M has no decimals; write it like 500000 or 500k");
    }
    BigDecimal rate =
        quantity
            .number()
            .multiply(BigDecimal.valueOf(RATE_FACTORS.get(quantity.unit())))
            .stripTrailingZeros();
    if (rate.scale() > 0) {
      throw new IllegalArgumentException(text + " is no whole number of bits per second");
    }
    return Long.parseLong(rate.toPlainString());
  }

  /** In the largest unit that divides it: "500k". */
  public static String spellRate(long rate) {
    for (String unit : List.of("M", "k")) {
      if (rate > 0 && rate % RATE_FACTORS.get(unit) == 0) {
        return rate / RATE_FACTORS.get(unit) + unit;
      }
    }
    return Long.toString(rate);
  }

  /** Reads "416" or "0x1A0". */
  public static long parseIdentifier(String text) {
    Matcher parts = IDENTIFIER.matcher(text.strip());
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          "'" + text + "' is not an identifier such as 416 or 0x1A0");
    }
    return parts.group(1) == null
        ? Long.parseLong(parts.group(2), 16)
        : Long.parseLong(parts.group(1));
  }

  public static String spellIdentifier(long id) {
    return "0x" + Long.toHexString(id).toUpperCase(Locale.ROOT);
  }
}
