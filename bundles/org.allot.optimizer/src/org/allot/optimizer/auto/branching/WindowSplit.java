package org.allot.optimizer.auto.branching;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.optimizer.auto.instance.WorkBudget;
import org.allot.optimizer.auto.master.Context;
import org.allot.optimizer.auto.master.Cut;
import org.allot.optimizer.auto.master.FluidLp;
import org.allot.optimizer.auto.master.HardwareRange;
import org.allot.optimizer.auto.pricing.Bin;

/**
 * Refutes hardware by cases: each ECU has done its work at one of a few busy windows, and the fluid
 * relaxation is tried for every way to share the ECUs among them.
 */
final class WindowSplit implements AutoCloseable {
  private static final int MOST_WINDOWS = 6;
  private static final int MOST_CASES = 5000;

  private final WorkBudget effort;
  private final int windows;
  private final FluidLp lp;
  private final List<Cut> cuts = new ArrayList<>();

  WindowSplit(Context context) {
    effort = context.effort();
    windows = context.resources().windows.length;
    List<Bin> bins = new ArrayList<>();
    for (Bin bin : context.binsOfTypes()) {
      for (long window : context.resources().windows) {
        bins.add(bin.within(context.instance(), window));
      }
    }
    lp = context.fluidLp(bins, context.allTasks());
  }

  /** Each core of an ECU has a window of its own, so it takes types with one core. */
  static boolean suits(Context context, int[] counts) {
    Instance instance = context.instance();
    for (int type = 0; type < counts.length; type++) {
      if (counts[type] > 0
          && (instance.cores[type] > 1 || !instance.policies[type].idlesByLatestLimit())) {
        return false;
      }
    }
    int windows = context.resources().windows.length;
    double cases = 1;
    for (int count : counts) {
      for (int i = 1; i < windows; i++) {
        cases *= (double) (count + i) / i;
      }
    }
    return windows > 0 && windows <= MOST_WINDOWS && cases <= MOST_CASES;
  }

  boolean refutes(int[] counts) {
    return refutes(counts.clone(), new int[counts.length * windows], 0);
  }

  private boolean refutes(int[] left, int[] split, int bin) {
    if (bin == split.length) {
      return refutesCase(split);
    }
    int type = bin / windows;
    int available = left[type];
    boolean refuted = true;
    for (int taken = bin % windows == windows - 1 ? available : 0;
        taken <= available && refuted;
        taken++) {
      split[bin] = taken;
      left[type] = available - taken;
      refuted = refutes(left, split, bin + 1);
    }
    left[type] = available;
    return refuted;
  }

  private boolean refutesCase(int[] split) {
    effort.spend(2L * cuts.size());
    for (Cut cut : cuts) {
      if (cut.refutes(split)) {
        return true;
      }
    }
    Optional<Cut> cut =
        lp.roomiest(HardwareRange.of(split), Double.POSITIVE_INFINITY).map(FluidLp.Solution::cut);
    cut.ifPresent(cuts::add);
    return cut.isPresent() && cut.get().refutes(split);
  }

  @Override
  public void close() {
    lp.close();
  }
}
