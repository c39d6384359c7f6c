package org.allot.cli;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;

/** Figures and names as a terminal shows them, the same in every locale. */
final class Words {
  private Words() {}

  static String percent(double fraction) {
    return decimal(100 * fraction, 1) + " %";
  }

  /** Only a closed gap reads as zero. */
  static String gap(double fraction) {
    return fraction > 0 && fraction < 0.001 ? "< 0.1 %" : percent(fraction);
  }

  static String seconds(Duration duration) {
    double seconds = duration.toNanos() / 1e9;
    return decimal(seconds, seconds < 10 ? 2 : 1) + " s";
  }

  static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** A file's name may hold line breaks and escape sequences, which a terminal would act on. */
  static String printable(String text) {
    StringBuilder shown = new StringBuilder();
    for (char c : text.toCharArray()) {
      shown.append(Character.isISOControl(c) ? escape(c) : String.valueOf(c));
    }
    return shown.toString();
  }

  static String escape(char c) {
    return "\\u" + Integer.toHexString(0x10000 | c).substring(1);
  }

  private static String decimal(double value, int places) {
    return BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP).toPlainString();
  }
}
