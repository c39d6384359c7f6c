package org.allot.optimizer.auto.master;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.allot.optimizer.auto.instance.ChainPaths;
import org.allot.optimizer.auto.instance.Instance;

/**
 * The least that the tasks cost at given {@link Prices}, if each hop of a {@link ChainPaths path}
 * that changes the subsystem pays for its delay.
 */
public final class Routing {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final ChainPaths paths;
  private final int homes;

  /** By bin: its subsystem, numbered among those that occur. */
  private final int[] homeOfBin;

  /** By task and home: its cost in the cheapest bin there. */
  private final double[][] own;

  /** By task and home: the least cost of the path before it, and after it. */
  private final double[][] before;

  private final double[][] after;

  /** By task: the price of crossing on the hop to it, and the least cost of its path. */
  private final double[] tolls;

  private final double[] least;

  /** Where a task may go. */
  public interface Permission {
    boolean allows(int task, int bin);
  }

  public Routing(Instance instance, int[] subsystemOfBin) {
    paths = instance.paths;
    Map<Integer, Integer> numbers = new HashMap<>();
    homeOfBin = new int[subsystemOfBin.length];
    Arrays.setAll(
        homeOfBin, bin -> numbers.computeIfAbsent(subsystemOfBin[bin], key -> numbers.size()));
    homes = numbers.size();
    own = new double[instance.tasks][homes];
    before = new double[instance.tasks][homes];
    after = new double[instance.tasks][homes];
    tolls = new double[instance.tasks];
    least = new double[instance.tasks];
  }

  /** How many subsystems the bins are in. */
  int homes() {
    return homes;
  }

  int homeOf(int bin) {
    return homeOfBin[bin];
  }

  /** The least total; infinite if a task has no bin. */
  public double solve(Prices prices, Permission permission) {
    double[][] costs = prices.costs();
    for (int task : paths.order) {
      double[] cheapest = own[task];
      Arrays.fill(cheapest, INFINITY);
      for (int bin = 0; bin < costs.length; bin++) {
        if (costs[bin][task] < cheapest[homeOfBin[bin]] && permission.allows(task, bin)) {
          cheapest[homeOfBin[bin]] = costs[bin][task];
        }
      }
      int previous = paths.previous[task];
      if (previous != ChainPaths.NONE) {
        tolls[task] =
            prices.chainPrices().length == 0
                ? 0
                : prices.chainPrices()[paths.chains[task]] * paths.delays[task];
        pass(before[previous], own[previous], tolls[task], before[task]);
      }
    }
    double total = 0;
    double ofPath = 0;
    for (int i = paths.order.length - 1; i >= 0; i--) {
      int task = paths.order[i];
      if (i + 1 == paths.order.length || paths.previous[paths.order[i + 1]] != task) {
        ofPath = leastSum(before[task], own[task]);
        total += ofPath;
      }
      least[task] = ofPath;
      if (paths.previous[task] != ChainPaths.NONE) {
        pass(after[task], own[task], tolls[task], after[paths.previous[task]]);
      }
    }
    return total;
  }

  /** The least total grows by this much if the task goes to a bin where it has the given cost. */
  public double regret(int task, int bin, double cost) {
    return before[task][homeOfBin[bin]] + cost + after[task][homeOfBin[bin]] - least[task];
  }

  private static void pass(double[] behind, double[] here, double toll, double[] ahead) {
    double crossing = leastSum(behind, here) + toll;
    for (int home = 0; home < ahead.length; home++) {
      double staying = behind[home] + here[home];
      ahead[home] = staying < crossing ? staying : crossing;
    }
  }

  private static double leastSum(double[] first, double[] second) {
    double least = INFINITY;
    for (int home = 0; home < first.length; home++) {
      double sum = first[home] + second[home];
      least = sum < least ? sum : least;
    }
    return least;
  }
}
