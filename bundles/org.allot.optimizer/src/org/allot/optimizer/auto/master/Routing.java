package org.allot.optimizer.auto.master;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.optimizer.auto.instance.Strands;

/**
 * The least that the tasks cost at given {@link Prices}, if each hop of a {@link Strands strand}
 * that changes the subsystem pays for its delay.
 */
public final class Routing {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final Strands strands;
  private final int homes;

  /** By bin: its subsystem, numbered among those that occur. */
  private final int[] homeOfBin;

  /** By task and home: its cost in the cheapest bin there. */
  private final double[][] own;

  /** By task and home: the least cost of the strand before it, and after it. */
  private final double[][] before;

  private final double[][] after;

  /** By task: the price of crossing on the hop to it, and the least cost of its strand. */
  private final double[] tolls;

  private final double[] least;

  /** Where a task may go. */
  public interface Permission {
    boolean allows(int task, int bin);
  }

  public Routing(Instance instance, int[] subsystemOfBin) {
    strands = instance.strands;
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
    for (int task : strands.order) {
      double[] cheapest = own[task];
      Arrays.fill(cheapest, INFINITY);
      for (int bin = 0; bin < costs.length; bin++) {
        if (costs[bin][task] < cheapest[homeOfBin[bin]] && permission.allows(task, bin)) {
          cheapest[homeOfBin[bin]] = costs[bin][task];
        }
      }
      int previous = strands.previous[task];
      if (previous != Strands.NONE) {
        tolls[task] =
            prices.chainPrices().length == 0
                ? 0
                : prices.chainPrices()[strands.chains[task]] * strands.delays[task];
        pass(before[previous], own[previous], tolls[task], before[task]);
      }
    }
    double total = 0;
    double ofStrand = 0;
    for (int i = strands.order.length - 1; i >= 0; i--) {
      int task = strands.order[i];
      if (i + 1 == strands.order.length || strands.previous[strands.order[i + 1]] != task) {
        ofStrand = leastSum(before[task], own[task]);
        total += ofStrand;
      }
      least[task] = ofStrand;
      if (strands.previous[task] != Strands.NONE) {
        pass(after[task], own[task], tolls[task], after[strands.previous[task]]);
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
