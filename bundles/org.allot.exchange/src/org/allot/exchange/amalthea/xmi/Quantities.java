package org.allot.exchange.amalthea.xmi;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.allot.exchange.draft.Decimals;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Phrases;
import org.allot.exchange.draft.TimeUnit;

/** Reads Amalthea's numbers, units and distributions exactly. */
public final class Quantities {
  private static final Map<String, Integer> HERTZ = Map.of("Hz", 0, "kHz", 3, "MHz", 6, "GHz", 9);
  private static final Pattern SIZE = Pattern.compile("(k|M|G|T|Ki|Mi|Gi|Ti|)(bit|B)(PerSecond)?");

  private Quantities() {}

  /** Empty if the attribute is missing. */
  public static Optional<BigDecimal> number(XmiElement element, String attribute) {
    String text = element.get(attribute).strip();
    if (text.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        Decimals.parse(text)
            .orElseThrow(
                () ->
                    element.error(
                        "The "
                            + attribute
                            + " "
                            + Phrases.quote(text)
                            + " is no number, or out of range")));
  }

  /**
   * A number that is never negative. XMI leaves out a value that equals the metamodel's default.
   */
  public static BigDecimal amount(XmiElement element, String attribute, int otherwise) {
    BigDecimal value = number(element, attribute).orElse(BigDecimal.valueOf(otherwise));
    if (value.signum() < 0) {
      throw element.error("The " + attribute + " " + Phrases.number(value) + " is negative");
    }
    return value;
  }

  /** In nanoseconds. */
  public static BigDecimal time(XmiElement time) {
    BigDecimal value = number(time, "value").orElse(BigDecimal.ZERO);
    return value.signum() == 0
        ? value
        : TimeUnit.named(time.get("unit")).orElseThrow(() -> badUnit(time)).toNanoseconds(value);
  }

  /** Empty if the time is missing or not above zero. */
  public static Optional<BigDecimal> positiveTime(XmiElement owner, String feature) {
    return owner.child(feature).map(Quantities::time).filter(time -> time.signum() > 0);
  }

  public static BigDecimal hertz(XmiElement frequency) {
    BigDecimal value = amount(frequency, "value", 0);
    return value.signum() == 0
        ? value
        : value.scaleByPowerOfTen(
            Optional.ofNullable(HERTZ.get(frequency.get("unit").strip()))
                .orElseThrow(() -> badUnit(frequency)));
  }

  /** A data size in bits, or a data rate in bits per second; empty if it is zero or has no unit. */
  public static Optional<BigDecimal> bits(XmiElement size) {
    Matcher unit = SIZE.matcher(size.get("unit").strip());
    BigDecimal value = amount(size, "value", 0);
    if (value.signum() == 0 || !unit.matches()) {
      return Optional.empty();
    }
    String prefix = unit.group(1).toUpperCase(Locale.ROOT);
    int power = prefix.isEmpty() ? 0 : "KMGT".indexOf(prefix.charAt(0)) + 1;
    BigDecimal factor = BigDecimal.valueOf(prefix.length() == 2 ? 1024 : 1000).pow(power);
    return Optional.of(
        value.multiply(factor).multiply(BigDecimal.valueOf(unit.group(2).equals("B") ? 8 : 1)));
  }

  /** The largest count that a constant or a distribution can yield; empty if it has no bound. */
  public static Optional<BigDecimal> upperBound(XmiElement deviation) {
    if (deviation.type().endsWith("Constant")) {
      return Optional.of(amount(deviation, "value", 0));
    }
    if (deviation.type().endsWith("Histogram")) {
      List<Optional<BigDecimal>> bounds =
          bins(deviation).stream().map(Quantities::upperBound).toList();
      return bounds.contains(Optional.empty())
          ? Optional.empty()
          : bounds.stream().flatMap(Optional::stream).max(BigDecimal::compareTo);
    }
    // Before 0.9.3 the bounds were elements of a nested deviation.
    XmiElement bounded = deviation.child("deviation").orElse(deviation);
    Optional<BigDecimal> upper = bound(bounded, "upperBound");
    BigDecimal lower = bound(bounded, "lowerBound").orElse(BigDecimal.ZERO);
    BigDecimal average = number(bounded, "average").orElse(BigDecimal.ZERO);
    // An upper bound below these has never been filled in.
    return upper.filter(bound -> bound.signum() >= 0 && bound.compareTo(lower.max(average)) >= 0);
  }

  /** The smallest time that a distribution can yield; empty if it has no bound above zero. */
  public static Optional<BigDecimal> shortestTime(XmiElement deviation) {
    if (deviation.type().endsWith("Histogram")) {
      List<Optional<BigDecimal>> bounds =
          bins(deviation).stream().map(Quantities::shortestTime).toList();
      return bounds.contains(Optional.empty())
          ? Optional.empty()
          : bounds.stream().flatMap(Optional::stream).min(BigDecimal::compareTo);
    }
    return positiveTime(deviation, deviation.is("TimeConstant") ? "value" : "lowerBound");
  }

  /** The largest time that a distribution can yield; empty if it has no bound. */
  public static Optional<BigDecimal> longestTime(XmiElement deviation) {
    if (deviation.type().endsWith("Histogram")) {
      List<Optional<BigDecimal>> bounds =
          bins(deviation).stream().map(Quantities::longestTime).toList();
      return bounds.contains(Optional.empty())
          ? Optional.empty()
          : bounds.stream().flatMap(Optional::stream).max(BigDecimal::compareTo);
    }
    BigDecimal lower = deviation.child("lowerBound").map(Quantities::time).orElse(BigDecimal.ZERO);
    return deviation
        .child(deviation.is("TimeConstant") ? "value" : "upperBound")
        .map(Quantities::time)
        .filter(upper -> upper.compareTo(lower) >= 0);
  }

  /** How far below zero a distribution reaches; empty if it has no bound. */
  public static Optional<BigDecimal> lead(XmiElement deviation) {
    List<XmiElement> parts =
        deviation.type().endsWith("Histogram") ? bins(deviation) : List.of(deviation);
    BigDecimal lead = BigDecimal.ZERO;
    for (XmiElement part : parts) {
      Optional<XmiElement> lower = part.child(part.is("TimeConstant") ? "value" : "lowerBound");
      if (lower.isEmpty() && part.is("TimeGaussDistribution")) {
        return Optional.empty();
      }
      lead = lead.max(lower.map(Quantities::time).orElse(BigDecimal.ZERO).negate());
    }
    return Optional.of(lead);
  }

  /** A bin that never occurs bounds nothing. */
  private static List<XmiElement> bins(XmiElement histogram) {
    return histogram.children("entries").stream()
        .filter(bin -> amount(bin, "occurrences", 1).signum() > 0)
        .toList();
  }

  /** Every how many times something with a counter happens. */
  public static BigDecimal prescaler(XmiElement counted) {
    return counted
        .child("counter")
        .map(counter -> amount(counter, "prescaler", 1).max(BigDecimal.ONE))
        .orElse(BigDecimal.ONE);
  }

  private static Optional<BigDecimal> bound(XmiElement deviation, String name) {
    return number(deviation, name)
        .or(() -> deviation.child(name).map(bound -> amount(bound, "value", 0)));
  }

  private static ImportException badUnit(XmiElement quantity) {
    String unit = quantity.get("unit");
    return quantity.error(
        "The "
            + quantity.tag()
            + " "
            + Phrases.quote(quantity.get("value"))
            + (unit.isEmpty() || unit.equals("_undefined_")
                ? " has no unit"
                : " has the unknown unit " + Phrases.quote(unit)));
  }
}
