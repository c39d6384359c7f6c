package org.allot.exchange.output;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Notes;
import org.allot.exchange.draft.Origin;
import org.allot.exchange.draft.Phrases;
import org.allot.model.values.TimeValue;
import org.allot.timing.problem.Limits;
import org.allot.timing.problem.Resolution;

/** Spells times in one resolution. Work is rounded up, and periods and deadlines down. */
record Times(Resolution resolution) {
  private static final BigDecimal LONGEST = BigDecimal.valueOf(Limits.MAX_TIME);

  /**
   * Microseconds where they lose nothing, else the finest resolution that holds the longest time.
   */
  static Times fitting(List<BigDecimal> times) {
    BigDecimal longest = times.stream().reduce(BigDecimal.ZERO, BigDecimal::max);
    Times micro = new Times(Resolution.MICROSECONDS);
    Times nano = new Times(Resolution.NANOSECONDS);
    if (nano.holds(longest) && !times.stream().allMatch(micro::isWhole)) {
      return nano;
    }
    return micro.holds(longest) ? micro : new Times(Resolution.MILLISECONDS);
  }

  /** The longest time of this resolution, in nanoseconds. */
  BigDecimal limit() {
    return LONGEST.multiply(unit());
  }

  /** Notes it where the time changes. */
  String up(BigDecimal time, String what, Origin origin, Notes notes) {
    return spell(time, RoundingMode.CEILING, what, origin, notes);
  }

  /** Notes it where the time changes. */
  String down(BigDecimal time, String what, Origin origin, Notes notes) {
    return spell(time, RoundingMode.FLOOR, what, origin, notes);
  }

  private String spell(
      BigDecimal time, RoundingMode mode, String what, Origin origin, Notes notes) {
    BigDecimal units = time.divide(unit(), 0, mode);
    String stated = "The " + what + " of " + Phrases.time(time);
    if (!holds(time) || units.signum() <= 0) {
      throw new ImportException(
          origin,
          stated
              + " is not between "
              + Phrases.time(unit())
              + " and "
              + Phrases.time(limit())
              + ", the limits of this model; check its unit");
    }
    if (!isWhole(time)) {
      notes.warn(
          origin,
          stated
              + " is rounded "
              + (mode == RoundingMode.CEILING ? "up" : "down")
              + " to "
              + resolution.format(units.longValueExact()));
    }
    return TimeValue.of(units.longValueExact(), resolution).toString();
  }

  private boolean holds(BigDecimal time) {
    return time.compareTo(limit()) <= 0;
  }

  private boolean isWhole(BigDecimal time) {
    return time.remainder(unit()).signum() == 0;
  }

  private BigDecimal unit() {
    return BigDecimal.valueOf(resolution.nanoseconds());
  }
}
