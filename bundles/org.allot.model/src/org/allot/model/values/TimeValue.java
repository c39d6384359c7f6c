package org.allot.model.values;

import java.math.BigDecimal;
import java.util.Map;
import org.allot.timing.problem.Resolution;
import org.eclipse.jdt.annotation.Nullable;

/** A time as the user spelt it. Without a unit, it counts in the model's resolution. */
public final class TimeValue {
  /** Powers of ten of a nanosecond. The micro sign and the Greek mu look alike, so both count. */
  private static final Map<String, Integer> EXPONENTS =
      Map.of("ns", 0, "us", 3, "\u00b5s", 3, "\u03bcs", 3, "ms", 6, "s", 9);

  private final String text;
  private final NumberWithUnit quantity;

  private TimeValue(String text) {
    this.text = text;
    quantity = NumberWithUnit.parse(text, "a time such as 900 or 2.5ms");
    if (hasUnit() && !EXPONENTS.containsKey(quantity.unit())) {
      throw new IllegalArgumentException(
          "'" + quantity.unit() + "' is not a unit of time; use ns, us, ms or s");
    }
  }

  /**
   * Reads "900", "2.5ms" or "10 us".
   *
   * @throws IllegalArgumentException with a message for the user, if the text is no time
   */
  public static TimeValue parse(String text) {
    return new TimeValue(NumberWithUnit.tidy(text));
  }

  /** The exact spelling of a time in the largest unit that it reaches: "2.5ms". */
  public static TimeValue of(long time, Resolution resolution) {
    return new TimeValue(resolution.format(time).replace(" ", ""));
  }

  public boolean hasUnit() {
    return !quantity.unit().isEmpty();
  }

  /** The exact number of units of the resolution, which need not be whole. */
  public BigDecimal in(Resolution resolution) {
    return hasUnit()
        ? quantity
            .number()
            .movePointRight(EXPONENTS.get(quantity.unit()) - EXPONENTS.get(resolution.symbol()))
        : quantity.number();
  }

  /** Equal spellings, not equal durations. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TimeValue time && text.equals(time.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  @Override
  public String toString() {
    return text;
  }
}
