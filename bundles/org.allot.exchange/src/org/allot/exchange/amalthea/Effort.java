package org.allot.exchange.amalthea;

import java.math.BigDecimal;
import java.util.function.BinaryOperator;

/** An upper bound on ticks, or the first reason why there is none. */
sealed interface Effort {
  Effort NONE = new Bounded(BigDecimal.ZERO);

  record Bounded(BigDecimal ticks) implements Effort {}

  /** The reason is a predicate of the runnable that holds the item. */
  record Unknown(Element item, String reason) implements Effort {}

  default Effort plus(Effort other) {
    return combine(other, BigDecimal::add);
  }

  default Effort max(Effort other) {
    return combine(other, BigDecimal::max);
  }

  default Effort times(BigDecimal factor) {
    return combine(new Bounded(factor), BigDecimal::multiply);
  }

  private Effort combine(Effort other, BinaryOperator<BigDecimal> operator) {
    if (this instanceof Bounded left && other instanceof Bounded right) {
      return new Bounded(operator.apply(left.ticks(), right.ticks()));
    }
    return this instanceof Unknown ? this : other;
  }
}
