package org.allot.timing.problem;

import java.util.List;

/**
 * An installed ECU.
 *
 * @param existingEcu an index into the subsystem's existing ECUs, or {@link #NEW}
 * @param tasks highest priority first
 */
public record Ecu(String name, int subsystem, int existingEcu, int type, List<Integer> tasks) {
  public static final int NEW = -1;

  public Ecu {
    tasks = List.copyOf(tasks);
  }

  /** A new or existing ECU that gets its name from {@link Allocation#named}. */
  public static Ecu unnamed(int subsystem, int existingEcu, int type, List<Integer> tasks) {
    return new Ecu("", subsystem, existingEcu, type, tasks);
  }
}
