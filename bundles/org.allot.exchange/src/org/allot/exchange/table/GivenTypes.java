package org.allot.exchange.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/**
 * The ECU types of the user's hardware. Their names may serve as headers.
 *
 * @param speeds of those that state one
 */
public record GivenTypes(List<String> names, Map<String, BigDecimal> speeds) {
  public static final GivenTypes NONE = new GivenTypes(List.of(), Map.of());
}
