package org.allot.report.drawing;

import java.math.BigDecimal;
import java.math.MathContext;

/** Round values along an axis. */
final class Ticks {

  private Ticks() {}

  /** Without the zeros at the end, which a round value does not need: "20 ms". */
  static String seconds(double seconds) {
    boolean brief = seconds > 0 && seconds < 1;
    BigDecimal value =
        BigDecimal.valueOf(brief ? seconds * 1000 : seconds).round(new MathContext(3));
    return value.stripTrailingZeros().toPlainString() + (brief ? " ms" : " s");
  }

  /** The least of 1, 2, 5, 10, 20 and so on that cuts a span into at most so many steps. */
  static long step(double span, double most) {
    for (long power = 1; ; power *= 10) {
      for (int factor : new int[] {1, 2, 5}) {
        if (span <= Math.max(1, most) * factor * power) {
          return factor * power;
        }
      }
    }
  }
}
