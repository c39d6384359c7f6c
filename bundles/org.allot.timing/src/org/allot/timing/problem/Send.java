package org.allot.timing.problem;

import java.util.List;

/** A message on the bus, with all its TDMA slots (counted from 1; none on other buses). */
public record Send(int message, List<Integer> slots) {
  public Send {
    slots = slots.stream().sorted().toList();
  }
}
