package org.allot.timing.policy;

import java.util.Arrays;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Resolution;

/** How long frames take on a CAN bus with a bit rate, under the worst bit stuffing. */
public final class CanFrames {
  /** The time of a frame that the bus cannot carry. */
  public static final long NO_FRAME = 0;

  public static final int CLASSIC_BYTES = 8;
  public static final int FD_BYTES = 64;

  private static final long NANOSECONDS_PER_SECOND = 1_000_000_000;
  private static final int[] FD_LENGTHS = {12, 16, 20, 24, 32, 48, FD_BYTES};

  private CanFrames() {}

  /** The most bytes in one frame. */
  public static int mostBytes(Bus.Can bus, boolean classic) {
    return classic || !bus.hasDataRate() ? CLASSIC_BYTES : FD_BYTES;
  }

  /** Rounded up; {@link #NO_FRAME} if no frame holds that many bytes. */
  public static long time(
      Bus.Can bus, Resolution unit, long size, boolean extended, boolean classic) {
    if (size > mostBytes(bus, classic)) {
      return NO_FRAME;
    }
    if (classic || !bus.hasDataRate()) {
      return time(unit, (extended ? 80 : 55) + 10 * size, bus.bitRate());
    }
    long length =
        size <= CLASSIC_BYTES
            ? size
            : Arrays.stream(FD_LENGTHS).filter(n -> n >= size).min().orElseThrow();
    long slow = extended ? 56 : 32;
    long fast = 35 + 10 * length + (length > 16 ? 5 : 0);
    return time(unit, slow * bus.dataRate() + fast * bus.bitRate(), bus.bitRate() * bus.dataRate());
  }

  /** Rounded up. */
  public static long bitTime(Bus.Can bus, Resolution unit) {
    return time(unit, 1, bus.bitRate());
  }

  private static long time(Resolution unit, long bits, long rate) {
    // Within the limits on rates the product stays below 2^63.
    long scaled = Math.multiplyExact(bits, NANOSECONDS_PER_SECOND / unit.nanoseconds());
    return -Math.floorDiv(-scaled, rate);
  }
}
