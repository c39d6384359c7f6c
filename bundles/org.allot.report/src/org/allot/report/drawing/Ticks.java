package org.allot.report.drawing;

/** Round values along an axis. */
final class Ticks {

  private Ticks() {}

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
