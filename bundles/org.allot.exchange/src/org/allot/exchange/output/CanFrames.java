package org.allot.exchange.output;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.allot.exchange.draft.TimeUnit;
import org.allot.exchange.draft.Wording;

/**
 * The time that data take on classic CAN with 11-bit identifiers. With the worst bit stuffing, a
 * frame of s bytes has 55 + 10 s bits (Davis, Burns, Bril and Lukkien, Real-Time Systems 35, 2007).
 */
record CanFrames(BigDecimal bitsPerSecond) {
  static final BigDecimal FULL_FRAME = BigDecimal.valueOf(8);

  private static final BigDecimal BITS_PER_FRAME = BigDecimal.valueOf(55);

  /** In nanoseconds, rounded up to whole microseconds. */
  BigDecimal time(BigDecimal bytes) {
    BigDecimal frames = bytes.divide(FULL_FRAME, 0, RoundingMode.CEILING);
    BigDecimal bits = frames.multiply(BITS_PER_FRAME).add(bytes.multiply(BigDecimal.TEN));
    return TimeUnit.SECONDS.toNanoseconds(bits).divide(bitsPerSecond, -3, RoundingMode.CEILING);
  }

  @Override
  public String toString() {
    return "classic CAN at " + Wording.number(bitsPerSecond.movePointLeft(3)) + " kbit/s";
  }
}
