package org.allot.timing.analysis;

import java.util.List;

/**
 * A message or a frame on one bus.
 *
 * @param index into the problem's frames or messages
 * @param time how long it keeps the bus
 * @param slots its TDMA slots; none on other buses
 */
public record Transfer(
    String name,
    boolean isFrame,
    int index,
    long time,
    long period,
    long deadline,
    long response,
    List<Integer> slots) {
  public Transfer {
    slots = List.copyOf(slots);
  }
}
