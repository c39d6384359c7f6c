package org.allot.timing.problem;

import java.util.List;

/**
 * A message on one bus.
 *
 * @param bus 0 in a broken allocation of a problem without buses
 * @param framesAbove how many of the bus's {@link Problem#framesOn frames} rank above it
 * @param slots all its TDMA slots, counted from 1; none on other buses
 */
public record Send(int message, int bus, int framesAbove, List<Integer> slots) {
  public Send {
    slots = slots.stream().sorted().toList();
  }

  /** Above all frames, and without slots. */
  public static Send on(int bus, int message) {
    return new Send(message, bus, 0, List.of());
  }
}
