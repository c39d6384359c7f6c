package org.allot.timing.problem;

import java.util.List;

/**
 * Data that one task sends to others once per period.
 *
 * @param slots TDMA slots reserved for it even while it is local, counted from 1
 * @param notSlots TDMA slots that it must not get, counted from 1
 */
public record Message(
    String name,
    int sender,
    List<Integer> receivers,
    long transmission,
    long deadline,
    List<Integer> slots,
    List<Integer> notSlots) {
  public Message {
    receivers = List.copyOf(receivers);
    slots = List.copyOf(slots);
    notSlots = List.copyOf(notSlots);
  }
}
