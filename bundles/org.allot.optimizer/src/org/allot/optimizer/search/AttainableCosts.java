package org.allot.optimizer.search;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.allot.timing.problem.EcuType;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Subsystem;

/**
 * A superset of the costs that some hardware has, to lift bounds to (Hoffmann 2014, 4.6.1). Where
 * there are too many to list, it falls back on the multiples of the costs' common divisor.
 */
public final class AttainableCosts {
  /** Array cells that listing may touch, which keeps it to a few milliseconds. */
  private static final long BUDGET = 2_000_000;

  private final long divisor;
  private final long least;
  private final long most;

  /** Ascending; empty if there were too many. */
  private final long[] costs;

  private AttainableCosts(long divisor, long least, long most, long[] costs) {
    this.divisor = divisor;
    this.least = least;
    this.most = most;
    this.costs = costs;
  }

  public static AttainableCosts of(Problem problem) {
    long divisor = 0;
    for (EcuType type : problem.ecuTypes()) {
      divisor = BigInteger.valueOf(divisor).gcd(BigInteger.valueOf(type.cost())).longValue();
    }
    long least = 0;
    long most = 0;
    long[] costs = {0};
    long work = 0;
    for (Subsystem subsystem : problem.subsystems()) {
      for (long[] choices : choices(problem, subsystem)) {
        least += choices[0];
        most += choices[choices.length - 1];
        work += (long) costs.length * choices.length;
        costs = work > BUDGET ? new long[0] : sums(costs, choices);
      }
    }
    return new AttainableCosts(Math.max(1, divisor), least, most, costs);
  }

  /** For each place of an ECU in the subsystem, what it may cost, ascending. */
  private static List<long[]> choices(Problem problem, Subsystem subsystem) {
    List<long[]> places = new ArrayList<>();
    TreeSet<Long> optional = new TreeSet<>(Set.of(0L));
    for (Subsystem.ExistingEcu ecu : subsystem.existingEcus()) {
      TreeSet<Long> prices = new TreeSet<>();
      ecu.types().forEach(type -> prices.add(problem.ecuTypes().get(type).cost()));
      places.add(toArray(prices.isEmpty() ? Set.of(0L) : prices));
    }
    for (int type = 0; type < problem.ecuTypes().size(); type++) {
      if (subsystem.mostOf(type) > 0) {
        optional.add(problem.ecuTypes().get(type).cost());
      }
    }
    places.addAll(
        Collections.nCopies(Math.max(0, subsystem.maxEcus() - places.size()), toArray(optional)));
    return places;
  }

  private static long[] toArray(Set<Long> values) {
    long[] array = new long[values.size()];
    int size = 0;
    for (long value : values) {
      array[size++] = value;
    }
    return array;
  }

  private static long[] sums(long[] costs, long[] choices) {
    long[] sums = new long[0];
    for (long choice : choices) {
      long[] merged = new long[sums.length + costs.length];
      int size = 0;
      int i = 0;
      for (long cost : costs) {
        for (; i < sums.length && sums[i] <= cost + choice; i++) {
          if (sums[i] < cost + choice) {
            merged[size++] = sums[i];
          }
        }
        merged[size++] = cost + choice;
      }
      System.arraycopy(sums, i, merged, size, sums.length - i);
      sums = Arrays.copyOf(merged, size + sums.length - i);
    }
    return sums;
  }

  /** No hardware costs more. */
  public long most() {
    return most;
  }

  /** The least attainable cost from {@code cost} on, or {@link Search#INFINITE}. */
  public long atLeast(long cost) {
    if (cost > most) {
      return Search.INFINITE;
    }
    if (costs.length == 0) {
      return (Math.max(cost, least) + divisor - 1) / divisor * divisor;
    }
    int found = Arrays.binarySearch(costs, cost);
    return costs[found >= 0 ? found : -found - 1];
  }

  /** Lifts a bound that was computed in floating point, after allowing for its error. */
  public long lift(double bound) {
    if (Double.isNaN(bound) || bound <= 0) {
      return atLeast(0);
    }
    return atLeast((long) Math.ceil(bound * (1 - 1e-6) - 1e-4));
  }
}
