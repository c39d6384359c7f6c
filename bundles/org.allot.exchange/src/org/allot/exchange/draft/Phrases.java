package org.allot.exchange.draft;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Puts values from a source into sentences. */
public final class Phrases {
  private static final int LONGEST_QUOTE = 80;
  private static final int LONGEST_LIST = 8;
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]+");

  private Phrases() {}

  /** One line without control characters, so that it cannot leave a comment or steer a terminal. */
  public static String printable(String text) {
    return UNPRINTABLE.matcher(text).replaceAll(" ");
  }

  public static String quote(String text) {
    return "'"
        + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text)
        + "'";
  }

  /** The first few items, quoted, and how many more there are. */
  public static String list(Collection<String> items) {
    String first =
        items.stream().limit(LONGEST_LIST).map(Phrases::quote).collect(Collectors.joining(", "));
    return items.size() > LONGEST_LIST
        ? first + " and " + (items.size() - LONGEST_LIST) + " more"
        : first;
  }

  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** In the largest unit that it reaches: "2.5 ms". */
  public static String time(BigDecimal nanoseconds) {
    TimeUnit unit = TimeUnit.NANOSECONDS;
    for (TimeUnit larger : TimeUnit.values()) {
      if (nanoseconds.abs().compareTo(larger.toNanoseconds(BigDecimal.ONE)) >= 0) {
        unit = larger;
      }
    }
    return number(nanoseconds.divide(unit.toNanoseconds(BigDecimal.ONE))) + " " + unit.symbol();
  }

  public static String number(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }
}
