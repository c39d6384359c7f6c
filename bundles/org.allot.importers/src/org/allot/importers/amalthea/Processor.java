package org.allot.importers.amalthea;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.allot.importers.draft.TimeUnit;

/** A processing unit definition with the clock at which its ticks are counted. */
record Processor(Element definition, BigDecimal hertz) {
  String name() {
    return definition.name();
  }

  /** In nanoseconds, rounded up. */
  BigDecimal time(BigDecimal ticks) {
    return TimeUnit.SECONDS.toNanoseconds(ticks).divide(hertz, 0, RoundingMode.CEILING);
  }
}
