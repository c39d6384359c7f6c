package org.allot.exchange.amalthea;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * A processing unit, or before 0.9 a core.
 *
 * @param name unique on its ECU
 * @param ecu the unique name of the ECU that it is part of
 * @param hertz with the user's options applied
 */
record Unit(
    Element element,
    String name,
    Optional<String> ecu,
    Optional<Element> definition,
    BigDecimal hertz) {}
