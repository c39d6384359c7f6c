package org.allot.exchange.amalthea;

import java.math.BigDecimal;
import java.util.Optional;
import org.allot.exchange.amalthea.xmi.XmiElement;

/**
 * A processing unit, or before 0.9 a core.
 *
 * @param name unique on its ECU
 * @param ecu the unique name of the ECU that it is part of
 * @param hertz with the user's options applied
 */
record ProcessingUnit(
    XmiElement element,
    String name,
    Optional<String> ecu,
    Optional<XmiElement> definition,
    BigDecimal hertz) {}
