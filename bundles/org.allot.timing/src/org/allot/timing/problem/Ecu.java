package org.allot.timing.problem;

import java.util.List;

/**
 * An installed ECU.
 *
 * @param existingEcu an index into the subsystem's existing ECUs, or {@link #NEW}
 * @param cores the tasks of each, highest priority first; idle cores at the end are left out
 */
public record Ecu(
    String name, int subsystem, int existingEcu, int type, List<List<Integer>> cores) {
  public static final int NEW = -1;

  public Ecu {
    int used = cores.size();
    while (used > 0 && cores.get(used - 1).isEmpty()) {
      used--;
    }
    cores = cores.stream().limit(used).map(List::copyOf).toList();
  }

  /** An ECU with all its tasks on the first core, which {@link Allocation#named} names. */
  public static Ecu unnamed(int subsystem, int existingEcu, int type, List<Integer> tasks) {
    return new Ecu("", subsystem, existingEcu, type, List.of(tasks));
  }

  /** The tasks of a core, counted from 0; none if it is idle. */
  public List<Integer> core(int index) {
    return index < cores.size() ? cores.get(index) : List.of();
  }

  /** The tasks of all cores, core by core. */
  public List<Integer> tasks() {
    return cores.size() == 1 ? cores.get(0) : cores.stream().flatMap(List::stream).toList();
  }

  public Ecu withName(String value) {
    return new Ecu(value, subsystem, existingEcu, type, cores);
  }

  public Ecu withCores(List<List<Integer>> value) {
    return new Ecu(name, subsystem, existingEcu, type, value);
  }
}
