package org.allot.timing.problem;

/**
 * A kind of ECU that can be bought. Its speed is already in the tasks' WCETs.
 *
 * @param cost in the units of {@link Problem#money}
 * @param memory bytes that its cores share, or {@link #UNLIMITED}
 * @param maxLoad the percentage of each core that tasks may use
 */
public record EcuType(
    String name, long cost, long memory, int cores, Scheduler scheduler, int maxLoad) {
  public static final long UNLIMITED = Long.MAX_VALUE;

  /** How each core chooses among its tasks. */
  public enum Scheduler {
    FIXED_PRIORITY,
    EDF
  }

  /** One core with fixed priorities, which may be used in full. */
  public EcuType(String name, long cost, long memory) {
    this(name, cost, memory, 1, Scheduler.FIXED_PRIORITY, Limits.FULL_LOAD);
  }

  public boolean hasMemoryLimit() {
    return memory != UNLIMITED;
  }

  public EcuType withMemory(long value) {
    return new EcuType(name, cost, value, cores, scheduler, maxLoad);
  }

  public EcuType withMaxLoad(int value) {
    return new EcuType(name, cost, memory, cores, scheduler, value);
  }
}
