package org.allot.timing.problem;

import java.util.List;
import java.util.stream.Stream;

/**
 * Data that one task sends to others once per period.
 *
 * @param transmission or {@link #NO_TRANSMISSION}
 * @param size bytes, or {@link #NO_SIZE}
 * @param slots slots of the only TDMA bus, reserved for it even while it is local, counted from 1
 * @param notSlots such slots that it must not get
 */
public record Message(
    String name,
    int sender,
    List<Integer> receivers,
    long transmission,
    long size,
    long deadline,
    List<Integer> slots,
    List<Integer> notSlots) {
  public static final long NO_TRANSMISSION = 0;
  public static final long NO_SIZE = -1;

  public Message {
    receivers = List.copyOf(receivers);
    slots = List.copyOf(slots);
    notSlots = List.copyOf(notSlots);
  }

  /** The sender, then the receivers, each once. */
  public List<Integer> ends() {
    return Stream.concat(Stream.of(sender), receivers.stream()).distinct().toList();
  }

  public Message withDeadline(long value) {
    return new Message(name, sender, receivers, transmission, size, value, slots, notSlots);
  }
}
