package org.allot.model.wording;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import org.allot.timing.policy.ResponseTimes;
import org.allot.timing.problem.Problem;

/** Numbers with their units. */
public final class Figures {
  /** Between the figures of one label. */
  public static final String DOT = " \u00b7 ";

  private static final List<String> BYTE_UNITS = List.of("B", "KiB", "MiB", "GiB");

  /** What sums of shares may be off by. */
  private static final double ROUNDING = 1e-12;

  private Figures() {}

  /** "12.50", with as many decimals as the model's costs have. */
  public static String cost(Problem problem, long cost) {
    return problem.money(cost).toPlainString();
  }

  /** "2.5 ms", or "starved" for a response that does not exist. */
  public static String time(Problem problem, long time) {
    return time == ResponseTimes.TOO_LATE ? "starved" : problem.resolution().format(time);
  }

  /** "33.3 %". Only nothing reads as 0, and only all as 100. */
  public static String percent(double share) {
    return percent(share, 1);
  }

  /** "33 %", where space is short. */
  public static String wholePercent(double share) {
    return percent(share, 0);
  }

  private static String percent(double share, int places) {
    BigDecimal step = BigDecimal.ONE.movePointLeft(places);
    BigDecimal all = BigDecimal.valueOf(100);
    BigDecimal shown = rounded(100 * share, places);
    if (shown.signum() == 0 && share > 0) {
      return "< " + step + " %";
    } else if (shown.compareTo(all) == 0 && Math.abs(share - 1) > ROUNDING) {
      return "> " + (share < 1 ? all.subtract(step) : all) + " %";
    }
    return shown.toPlainString() + " %";
  }

  /** The share of a cost that the lower bound leaves open. */
  public static String gap(long cost, long lowerBound) {
    return percent(cost <= lowerBound ? 0 : (double) (cost - lowerBound) / cost);
  }

  /** "0.25 s" or "12.5 s". */
  public static String seconds(Duration duration) {
    double seconds = duration.toNanos() / 1e9;
    return rounded(seconds, seconds < 10 ? 2 : 1).toPlainString() + " s";
  }

  /** Exact, in the largest unit that divides it: "64 KiB". */
  public static String bytes(long bytes) {
    int unit = byteUnit(bytes);
    return (bytes >> 10 * unit) + " " + BYTE_UNITS.get(unit);
  }

  /**
   * "2 of 64 KiB" or "404.4 of 512 MiB". It is rounded up, so that too much never looks fitting.
   */
  public static String bytes(long used, long limit) {
    long unit = 1L << 10 * byteUnit(limit);
    BigDecimal share =
        BigDecimal.valueOf(used).divide(BigDecimal.valueOf(unit), 1, RoundingMode.CEILING);
    return (used > 0 && used < unit ? bytes(used) : share.stripTrailingZeros().toPlainString())
        + " of "
        + bytes(limit);
  }

  private static int byteUnit(long bytes) {
    return bytes == 0 ? 0 : Math.min(Long.numberOfTrailingZeros(bytes) / 10, BYTE_UNITS.size() - 1);
  }

  /** "500 kbit/s". */
  public static String rate(long bitsPerSecond) {
    int digits = bitsPerSecond >= 1_000_000 ? 6 : bitsPerSecond >= 1_000 ? 3 : 0;
    return BigDecimal.valueOf(bitsPerSecond, digits).stripTrailingZeros().toPlainString()
        + (digits == 6 ? " M" : digits == 3 ? " k" : " ")
        + "bit/s";
  }

  /** "1 ECU" or "2 ECUs". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : noun.endsWith("s") ? "es" : "s");
  }

  /** A phrase as the start of a sentence or heading. */
  public static String capitalized(String phrase) {
    return phrase.isEmpty() ? "" : Character.toUpperCase(phrase.charAt(0)) + phrase.substring(1);
  }

  private static BigDecimal rounded(double value, int places) {
    return BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP);
  }
}
