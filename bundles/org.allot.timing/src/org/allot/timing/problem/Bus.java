package org.allot.timing.problem;

/** What connects the subsystems. */
public sealed interface Bus {
  /** No message can leave its subsystem. */
  record None() implements Bus {}

  record TokenRing(String name) implements Bus {}

  record Can(String name) implements Bus {}

  record Tdma(String name, int slots, long slotLength) implements Bus {}
}
