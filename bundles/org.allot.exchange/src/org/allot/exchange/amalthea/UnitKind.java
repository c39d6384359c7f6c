package org.allot.exchange.amalthea;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.allot.exchange.amalthea.xmi.XmiElement;
import org.allot.exchange.amalthea.xmi.XmiModel;
import org.allot.exchange.draft.TimeUnit;

/**
 * A kind of processing unit with the clock at which its ticks are counted.
 *
 * @param type the ECU type that it becomes; empty if its times hold for every type
 * @param definition empty in a model without definitions
 * @param units those of this kind, which no constraint tells apart
 */
record UnitKind(
    Optional<String> type,
    Optional<XmiElement> definition,
    BigDecimal hertz,
    List<ProcessingUnit> units) {
  String name() {
    return type.orElse("any type");
  }

  /** In nanoseconds, rounded up. */
  BigDecimal time(BigDecimal ticks) {
    return TimeUnit.SECONDS.toNanoseconds(ticks).divide(hertz, 0, RoundingMode.CEILING);
  }

  /** The values that ticks or an execution need hold for this processor alone. */
  List<XmiElement> ownValues(XmiElement item, XmiModel model) {
    return item.children("extended").stream()
        .filter(entry -> isKey(entry, model))
        .flatMap(entry -> entry.children("value").stream())
        .toList();
  }

  private boolean isKey(XmiElement entry, XmiModel model) {
    if (definition.isEmpty()) {
      // The definition is in a file that was not given, so the default may be too small.
      model.targets(entry, "key");
    }
    return definition.filter(own -> model.refersTo(entry, "key", own)).isPresent();
  }
}
