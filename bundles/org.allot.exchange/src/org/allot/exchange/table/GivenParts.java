package org.allot.exchange.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.allot.timing.problem.Bus;

/**
 * What the user's hardware has.
 *
 * @param types their names, which may serve as headers
 * @param speeds of the types that state one
 */
public record GivenParts(List<String> types, Map<String, BigDecimal> speeds, List<Bus> buses) {
  public static final GivenParts NONE = new GivenParts(List.of(), Map.of(), List.of());
}
