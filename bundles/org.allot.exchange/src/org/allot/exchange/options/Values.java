package org.allot.exchange.options;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.allot.dsl.io.Encoding;
import org.allot.exchange.draft.TimeUnit;

/** Reads the values of options. Each method gives nothing for a text that is no such value. */
final class Values {
  static final BigDecimal FASTEST_CAN = BigDecimal.valueOf(1_000_000);

  private static final BigDecimal SLOWEST = BigDecimal.valueOf(1000);
  private static final String NUMBER = "(\\d{1,12}(?:\\.\\d{1,6})?) ?";
  private static final Pattern BIT_RATE = Pattern.compile(NUMBER + "([kKMG])?(?:bit/s|bps)?");
  private static final Pattern CLOCK = Pattern.compile(NUMBER + "([kKMG])?(?i:Hz)?");
  private static final Pattern TIME = Pattern.compile(NUMBER + "(\\p{L}+)");

  private Values() {}

  static Optional<BigDecimal> bitRate(String text) {
    return rate(BIT_RATE, text).filter(rate -> rate.stripTrailingZeros().scale() <= 0);
  }

  static Optional<BigDecimal> clock(String text) {
    return rate(CLOCK, text);
  }

  /** In nanoseconds, at least one. */
  static Optional<BigDecimal> time(String text) {
    Matcher parts = TIME.matcher(text);
    return parts.matches()
        ? TimeUnit.named(parts.group(2))
            .map(unit -> unit.toNanoseconds(new BigDecimal(parts.group(1))))
            .filter(time -> time.compareTo(BigDecimal.ONE) >= 0)
        : Optional.empty();
  }

  static Optional<Charset> charset(String name) {
    try {
      return Optional.of(Encoding.named(name));
    } catch (IllegalArgumentException unknown) {
      return Optional.empty();
    }
  }

  /** In any letter case, with a hyphen or a space for the underscore. */
  static <E extends Enum<E>> Function<String, Optional<E>> oneOf(Class<E> type) {
    return text ->
        EnumSet.allOf(type).stream()
            .filter(value -> value.name().equalsIgnoreCase(text.replaceAll("[- ]", "_")))
            .findFirst();
  }

  private static Optional<BigDecimal> rate(Pattern form, String text) {
    Matcher parts = form.matcher(text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    int thousands =
        parts.group(2) == null ? 0 : "KMG".indexOf(parts.group(2).toUpperCase(Locale.ROOT)) + 1;
    return Optional.of(new BigDecimal(parts.group(1)).scaleByPowerOfTen(3 * thousands))
        .filter(rate -> rate.compareTo(SLOWEST) >= 0);
  }
}
