package org.allot.timing.problem;

/** The largest values in a problem. Within them, the analysis is exact in {@code long}. */
public final class Limits {
  /** In units of the resolution: 2.7 hours in nanoseconds. */
  public static final long MAX_TIME = 10_000_000_000_000L;

  /** In whole units of money. */
  public static final long MAX_COST = 10_000_000_000L;

  public static final int MAX_COST_DECIMALS = 4;

  /** In percent, as is the next. */
  public static final int MAX_RESERVE = 1_000;

  public static final int FULL_LOAD = 100;

  /** In bytes. */
  public static final long MAX_MEMORY = 1L << 44;

  public static final int MAX_TASKS = 100_000;
  public static final int MAX_MESSAGES = 100_000;
  public static final int MAX_ECU_TYPES = 100;
  public static final int MAX_SUBSYSTEMS = 1_000;

  /** Of all subsystems together. */
  public static final int MAX_ECUS = 20_000;

  public static final int MAX_SLOTS = 10_000;
  public static final int MAX_CORES = 64;
  public static final int MAX_BUSES = 100;
  public static final int MAX_FRAMES = 100_000;

  /** In bits per second, as is the next. */
  public static final long MAX_BIT_RATE = 1_000_000;

  public static final long MAX_DATA_RATE = 50_000_000;

  private Limits() {}
}
