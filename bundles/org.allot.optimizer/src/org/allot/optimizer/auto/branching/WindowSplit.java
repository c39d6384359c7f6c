package org.allot.optimizer.auto.branching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.allot.optimizer.auto.instance.Indices;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.optimizer.auto.instance.WorkBudget;
import org.allot.optimizer.auto.master.Context;
import org.allot.optimizer.auto.master.Cut;
import org.allot.optimizer.auto.master.FluidLp;
import org.allot.optimizer.auto.master.HardwareRange;
import org.allot.optimizer.auto.master.Prices;
import org.allot.optimizer.auto.pricing.Bin;

/**
 * Refutes hardware by cases: each ECU has done its work at one of a few busy windows, and the fluid
 * relaxation is tried for every way to share the ECUs among them. The cases that survive split the
 * search of a layout, where each has much sharper prices than the whole.
 */
final class WindowSplit implements AutoCloseable {
  private static final int MOST_WINDOWS = 6;
  private static final int MOST_CASES = 5000;
  private static final int MOST_CASES_OF_A_LAYOUT = 1000;

  private final WorkBudget effort;
  private final int windows;
  private final FluidLp lp;
  private final List<Cut> cuts = new ArrayList<>();
  private final List<Bin> bins = new ArrayList<>();
  private final Map<List<Integer>, Prices> survivors = new HashMap<>();
  private final Prices unknown;

  WindowSplit(Context context) {
    effort = context.effort();
    windows = context.resources().windows.length;
    for (Bin bin : context.binsOfTypes()) {
      for (long window : context.resources().windows) {
        bins.add(bin.within(context.instance(), window));
      }
    }
    lp = context.fluidLp(bins, context.allTasks());
    unknown =
        new Prices(
            new double[bins.size()][context.instance().tasks],
            new double[bins.size()],
            new double[0]);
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
      return price(split).isEmpty();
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

  /** Empty if so many ECUs of each bin are refuted. */
  private Optional<Prices> price(int[] split) {
    effort.spend(2L * cuts.size());
    if (cuts.stream().anyMatch(cut -> cut.refutes(split))) {
      return Optional.empty();
    }
    List<Integer> key = Indices.toList(split, split.length);
    if (!survivors.containsKey(key)) {
      Optional<FluidLp.Solution> solution =
          lp.roomiest(HardwareRange.of(split), Double.POSITIVE_INFINITY);
      solution.ifPresent(found -> cuts.add(found.cut()));
      if (solution.isPresent() && solution.get().cut().refutes(split)) {
        return Optional.empty();
      }
      survivors.put(key, solution.map(FluidLp.Solution::prices).orElse(unknown));
    }
    return Optional.of(survivors.get(key));
  }

  /** Whether {@link #cases} are few enough, given that this {@link #suits} the hardware. */
  boolean splitsLayoutsOf(int[] counts) {
    return Math.pow(windows, Indices.sum(counts)) <= MOST_CASES_OF_A_LAYOUT;
  }

  /** Every valid placement on the layout is in one of these, up to an exchange of equal ECUs. */
  List<LayoutCase> cases(Layouts.Layout layout) {
    List<LayoutCase> cases = new ArrayList<>();
    addCases(layout, new int[layout.types().length], 0, cases);
    return cases;
  }

  private void addCases(Layouts.Layout layout, int[] kinds, int ecu, List<LayoutCase> cases) {
    if (ecu == kinds.length) {
      int[] split = new int[bins.size()];
      Arrays.stream(kinds).forEach(kind -> split[kind]++);
      price(split)
          .ifPresent(
              prices ->
                  cases.add(
                      new LayoutCase(
                          layout,
                          kinds.clone(),
                          bins.stream().map(Bin::shares).toList(),
                          prices,
                          true)));
      return;
    }
    int type = layout.types()[ecu];
    boolean hasTwin =
        ecu > 0
            && layout.types()[ecu - 1] == type
            && layout.sites()[ecu - 1] == layout.sites()[ecu];
    for (int kind = hasTwin ? kinds[ecu - 1] : type * windows;
        kind < (type + 1) * windows;
        kind++) {
      kinds[ecu] = kind;
      addCases(layout, kinds, ecu + 1, cases);
    }
  }

  @Override
  public void close() {
    lp.close();
  }
}
