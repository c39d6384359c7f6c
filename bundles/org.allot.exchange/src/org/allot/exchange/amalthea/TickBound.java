package org.allot.exchange.amalthea;

import java.math.BigDecimal;
import java.util.function.BinaryOperator;
import org.allot.exchange.amalthea.xmi.XmiElement;

/** An upper bound on ticks, or the first reason why there is none. */
sealed interface TickBound {
  TickBound NONE = new Bounded(BigDecimal.ZERO);

  record Bounded(BigDecimal ticks) implements TickBound {}

  /** The reason is a predicate of the runnable that holds the item. */
  record Unknown(XmiElement item, String reason) implements TickBound {}

  default TickBound plus(TickBound other) {
    return combine(other, BigDecimal::add);
  }

  default TickBound max(TickBound other) {
    return combine(other, BigDecimal::max);
  }

  default TickBound times(BigDecimal factor) {
    return combine(new Bounded(factor), BigDecimal::multiply);
  }

  private TickBound combine(TickBound other, BinaryOperator<BigDecimal> operator) {
    if (this instanceof Bounded left && other instanceof Bounded right) {
      return new Bounded(operator.apply(left.ticks(), right.ticks()));
    }
    return this instanceof Unknown ? this : other;
  }
}
