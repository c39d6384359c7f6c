package org.allot.timing.policy;

import java.util.function.BooleanSupplier;

/**
 * Ends an analysis from outside. A fixed point can take minutes, and one that is cut short decides
 * nothing, so it is left by an exception rather than with a result.
 */
public final class Cancellation {
  private static final ThreadLocal<BooleanSupplier> STOP =
      ThreadLocal.withInitial(() -> () -> false);

  private Cancellation() {}

  private static final class CutShort extends RuntimeException {
    CutShort() {
      super("The analysis was cut short", null, false, false);
    }
  }

  /**
   * Runs a job whose analyses on this thread end soon after {@code stop} holds.
   *
   * @return whether the job ran to its end
   */
  public static boolean run(BooleanSupplier stop, Runnable job) {
    BooleanSupplier outer = STOP.get();
    STOP.set(stop);
    try {
      job.run();
      return true;
    } catch (CutShort e) {
      return false;
    } finally {
      STOP.set(outer);
    }
  }

  /** Leaves the innermost {@link #run} if it should stop. For loops that may take long. */
  public static void poll() {
    if (STOP.get().getAsBoolean()) {
      throw new CutShort();
    }
  }
}
