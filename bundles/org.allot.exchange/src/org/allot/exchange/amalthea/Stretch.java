package org.allot.exchange.amalthea;

import java.math.BigDecimal;

/**
 * How long a stretch can be in a piece of an activity graph. A stretch lies between an item that
 * opens it and the next that closes it. Each length is {@link #NEVER} if no path has it.
 *
 * @param through from the start to the end, with nothing that closes
 * @param head from the start to what closes
 * @param tail from what opens to the end
 * @param inner from what opens to what closes
 */
record Stretch(BigDecimal through, BigDecimal head, BigDecimal tail, BigDecimal inner) {
  static final BigDecimal NEVER = BigDecimal.ONE.negate();
  static final Stretch EMPTY = of(BigDecimal.ZERO);
  static final Stretch OPEN = new Stretch(BigDecimal.ZERO, NEVER, BigDecimal.ZERO, NEVER);
  static final Stretch CLOSE = new Stretch(NEVER, BigDecimal.ZERO, NEVER, NEVER);

  /** It closes one stretch and opens the next. */
  static final Stretch BREAK = CLOSE.then(OPEN);

  static Stretch of(BigDecimal length) {
    return new Stretch(length, NEVER, NEVER, NEVER);
  }

  Stretch then(Stretch next) {
    return new Stretch(
        sum(through, next.through),
        head.max(sum(through, next.head)),
        next.tail.max(sum(tail, next.through)),
        inner.max(next.inner).max(sum(tail, next.head)));
  }

  Stretch or(Stretch other) {
    return new Stretch(
        through.max(other.through),
        head.max(other.head),
        tail.max(other.tail),
        inner.max(other.inner));
  }

  /** Once, or up to this many times in a row. */
  Stretch repeated(BigDecimal times) {
    if (times.compareTo(BigDecimal.ONE) <= 0) {
      return this;
    }
    Stretch between =
        of(through.max(BigDecimal.ZERO).multiply(times.subtract(BigDecimal.valueOf(2))));
    return or(then(between).then(this));
  }

  /** Whether something in it opens or closes. */
  boolean isMarked() {
    return head.max(tail).max(inner).signum() >= 0;
  }

  private static BigDecimal sum(BigDecimal one, BigDecimal other) {
    return one.signum() < 0 || other.signum() < 0 ? NEVER : one.add(other);
  }
}
