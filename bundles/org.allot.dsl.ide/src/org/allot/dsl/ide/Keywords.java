package org.allot.dsl.ide;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The words of the language but its units, each with a line of help. */
public final class Keywords {
  static final Set<String> DECLARATIONS =
      Set.of(
          "system",
          "timeUnit",
          "ecuType",
          "subsystem",
          "bus",
          "task",
          "message",
          "chain",
          "together",
          "apart",
          "allocation");
  static final Set<String> UNITS =
      Set.of(
          "ns", "us", "\u00b5s", "\u03bcs", "ms", "s", "B", "KiB", "MiB", "GiB", "kB", "MB", "GB");

  /** Those before a name that the text introduces. */
  static final Set<String> DEFINING =
      Set.of(
          "system",
          "ecuType",
          "subsystem",
          "can",
          "tokenRing",
          "tdma",
          "task",
          "message",
          "chain",
          "allocation",
          "ecu");

  /** What only a reference can follow, be it spelt like a keyword. */
  static final Set<String> REFERRING =
      Set.of(
          "count",
          "on",
          "notOn",
          "from",
          "to",
          "path",
          "together",
          "apart",
          "in",
          "send",
          ",",
          ":",
          "->");

  private static final Map<String, String> HELP =
      """
      system Names the model. It comes first.
      timeUnit The unit of bare times, and the resolution: ns, us or ms. Default: us.
      ecuType A kind of ECU that can be bought.
      cost The price of one ECU of this type, a whole number.
      memory The bytes that a type has (default: unlimited) or a task needs (default: 0).
      subsystem A group of ECUs that communicate for free.
      maxEcus The most ECUs, existing ones included. Default: the existing ones.
      ecu In a subsystem: an existing ECU, always paid. In an allocation: an ECU and its tasks, highest priority first.
      count The least and most ECUs of one type, as in 0..2.
      bus What connects the subsystems.
      can A bus on which messages have priorities.
      tokenRing A bus on which messages take turns.
      tdma A bus with a round of slots.
      slots On a bus: the slots in a round. On a message: its slots, counted from 1.
      slotLength The length of one TDMA slot.
      task A periodic task.
      period The time between two releases of the task.
      deadline The longest response time or latency. Default for tasks and messages: the period.
      wcet The worst-case execution time, for every type or per type. A type left out cannot run the task.
      on Pins the task to a subsystem or an existing ECU.
      notOn Keeps the task off subsystems or existing ECUs.
      message Data that a task sends once per period.
      from The sending task.
      to The receiving tasks.
      transmission The time that the message takes on the bus.
      notSlots TDMA slots that the message must not get.
      chain A path of tasks and messages with an end-to-end deadline.
      path Tasks and messages in turn, joined by arrows.
      together Tasks that share one subsystem.
      apart Tasks in pairwise different subsystems.
      allocation Stored decisions. Optimizing replaces the one named Optimized.
      in The subsystem of the ECU.
      send A message on the bus; on CAN, highest priority first.
      """
          .lines()
          .map(line -> line.split(" ", 2))
          .collect(Collectors.toUnmodifiableMap(parts -> parts[0], parts -> parts[1]));

  private Keywords() {}

  /** Empty for a word that is no keyword. */
  public static Optional<String> help(String word) {
    return Optional.ofNullable(HELP.get(word));
  }
}
