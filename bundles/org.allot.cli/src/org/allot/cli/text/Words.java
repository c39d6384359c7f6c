package org.allot.cli.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;

/** Figures and names as a terminal shows them, the same in every locale. */
public final class Words {
  private Words() {}

  public static String percent(double fraction) {
    return decimal(100 * fraction, 1) + " %";
  }

  /** Only a closed gap reads as zero. */
  public static String gap(double fraction) {
    return fraction > 0 && fraction < 0.001 ? "< 0.1 %" : percent(fraction);
  }

  public static String seconds(Duration duration) {
    double seconds = duration.toNanos() / 1e9;
    return decimal(seconds, seconds < 10 ? 2 : 1) + " s";
  }

  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  private static String decimal(double value, int places) {
    return BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP).toPlainString();
  }
}
