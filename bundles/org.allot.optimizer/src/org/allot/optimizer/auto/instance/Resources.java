package org.allot.optimizer.auto.instance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.TreeSet;
import org.allot.timing.problem.EcuType;

/**
 * Linear conditions that the tasks of one core meet in any priority order: for each resource, their
 * shares add up to at most 1. The resources are processor time, the memory that the cores of an ECU
 * share, and the time before a few early deadlines. Shares are rounded down, so that their
 * floating-point sum errs on the safe side.
 */
public final class Resources {
  public static final double ROUND_DOWN = 1 - 1e-10;
  private static final int MOST_WINDOWS = 2;
  private static final int WINDOW_CANDIDATES = 40;

  /** A window whose demand is below this part of the utilization hardly ever binds. */
  private static final double WINDOW_RELEVANCE = 0.85;

  /** By resource, type and task; processor time comes first. */
  public final double[][][] shares;

  /** By resource and type: how many average tasks fill it; 0 if they take none. */
  public final double[][] powers;

  /** The {@link BusyWindows}, if they are few and tell more than the utilization. */
  public final long[] windows;

  private final Instance instance;
  private final boolean hasMemory;

  public Resources(Instance instance) {
    this.instance = instance;
    List<double[][]> found = new ArrayList<>();
    found.add(table((type, t) -> instance.policies[type].share(t)));
    double[][] memory =
        table(
            (type, t) ->
                instance.capacities[type] == EcuType.UNLIMITED
                    ? 0
                    : (double) instance.memories[type][t] / Math.max(1, instance.capacities[type]));
    hasMemory = total(memory) > 0;
    if (hasMemory) {
      found.add(memory);
    }
    addWindows(found);
    shares = found.toArray(new double[0][][]);
    powers = Arrays.stream(shares).map(Resources::powers).toArray(double[][]::new);
    windows = BusyWindows.of(instance);
  }

  private static double[] powers(double[][] sharesOfType) {
    return Arrays.stream(sharesOfType)
        .mapToDouble(
            own ->
                1
                    / Arrays.stream(own)
                        .filter(share -> share > 0)
                        .average()
                        .orElse(Double.POSITIVE_INFINITY))
        .toArray();
  }

  /** By resource and task. */
  public double[][] of(int type) {
    double[][] own = new double[shares.length][];
    for (int r = 0; r < own.length; r++) {
      own[r] = shares[r][type];
    }
    return own;
  }

  public boolean isMemory(int resource) {
    return hasMemory && resource == 1;
  }

  public int count() {
    return shares.length;
  }

  /** The share of the resource of which the task takes most. */
  public double size(int type, int task) {
    double size = 0;
    for (double[][] resource : shares) {
      size = Math.max(size, resource[type][task]);
    }
    return size;
  }

  /** The jobs that are due within a window from the critical instant must fit into it. */
  private void addWindows(List<double[][]> found) {
    TreeSet<Long> early = new TreeSet<>();
    for (int t = 0; t < instance.tasks; t++) {
      long due = instance.limits[t] - instance.problem.tasks().get(t).execution().jitter();
      if (due > 0 && due < instance.periods[t]) {
        early.add(due);
      }
    }
    List<Long> windows = List.copyOf(early);
    double relevant = WINDOW_RELEVANCE * total(found.get(0));
    TreeMap<Double, double[][]> best = new TreeMap<>();
    for (int i = 0; i < windows.size(); i += 1 + windows.size() / WINDOW_CANDIDATES) {
      long window = windows.get(i);
      double[][] demand = table((type, t) -> instance.policies[type].shareDueBy(t, window));
      if (total(demand) > relevant) {
        best.put(total(demand), demand);
      }
      if (best.size() > MOST_WINDOWS) {
        best.pollFirstEntry();
      }
    }
    found.addAll(best.values());
  }

  private interface Share {
    double of(int type, int task);
  }

  private double[][] table(Share share) {
    double[][] table = new double[instance.types][instance.tasks];
    for (int type = 0; type < instance.types; type++) {
      for (int t = 0; t < instance.tasks; t++) {
        table[type][t] = instance.runs(t, type) ? share.of(type, t) * ROUND_DOWN : 0;
      }
    }
    return table;
  }

  private static double total(double[][] table) {
    double total = 0;
    for (double[] row : table) {
      for (double share : row) {
        total += share;
      }
    }
    return total;
  }
}
