package org.allot.timing.problem;

/** The largest values in a problem. Within them, the analysis is exact in {@code long}. */
public final class Limits {
  /** In units of the resolution: 2.7 hours in nanoseconds. */
  public static final long MAX_TIME = 10_000_000_000_000L;

  public static final long MAX_COST = 10_000_000_000L;

  /** In bytes. */
  public static final long MAX_MEMORY = 1L << 44;

  public static final int MAX_TASKS = 100_000;
  public static final int MAX_MESSAGES = 100_000;
  public static final int MAX_ECU_TYPES = 100;
  public static final int MAX_SUBSYSTEMS = 1_000;

  /** Of all subsystems together. */
  public static final int MAX_ECUS = 20_000;

  public static final int MAX_SLOTS = 10_000;

  private Limits() {}
}
