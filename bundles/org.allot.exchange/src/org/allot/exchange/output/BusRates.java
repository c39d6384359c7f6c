package org.allot.exchange.output;

import java.math.BigDecimal;
import java.util.Optional;

/** The rates that the user has given for all CAN buses, in bits per second. */
public record BusRates(Optional<BigDecimal> bitRate, Optional<BigDecimal> dataRate) {}
