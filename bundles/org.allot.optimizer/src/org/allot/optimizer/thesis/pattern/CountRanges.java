package org.allot.optimizer.thesis.pattern;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.allot.optimizer.search.Search;
import org.allot.timing.policy.Cancellation;
import org.allot.timing.policy.ResponseTimes;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Problem;

/**
 * How many ECUs of each type each subsystem may have. The cost that follows from it is an exact
 * integer, so it closes nodes whose costs floating point cannot tell apart.
 */
public final class CountRanges {
  private final Problem problem;
  private final int[][] least;
  private final int[][] most;
  private long leastCost;

  CountRanges(Problem problem) {
    this.problem = problem;
    least = new int[problem.subsystems().size()][problem.ecuTypes().size()];
    most = new int[least.length][problem.ecuTypes().size()];
    for (int s = 0; s < least.length; s++) {
      Arrays.setAll(least[s], problem.subsystems().get(s)::leastOf);
      Arrays.setAll(most[s], problem.subsystems().get(s)::mostOf);
    }
  }

  public void limit(int subsystem, int type, int fewest, int atMost) {
    least[subsystem][type] = Math.max(least[subsystem][type], fewest);
    most[subsystem][type] = Math.min(most[subsystem][type], atMost);
  }

  public int least(int subsystem, int type) {
    return least[subsystem][type];
  }

  public int most(int subsystem, int type) {
    return most[subsystem][type];
  }

  /** A lower bound on the cost, which is the cost itself once every range is a single number. */
  public long leastCost() {
    return leastCost;
  }

  /** Whether the ECUs of one subsystem keep to its ranges and to its limit. */
  public boolean admits(int subsystem, List<Ecu> ecus) {
    int[] present = new int[problem.ecuTypes().size()];
    ecus.forEach(ecu -> present[ecu.type()]++);
    for (int type = 0; type < present.length; type++) {
      if (present[type] < least[subsystem][type] || present[type] > most[subsystem][type]) {
        return false;
      }
    }
    return ecus.size() <= problem.subsystems().get(subsystem).maxEcus();
  }

  boolean propagate(BitSet occupied, long costLimit) {
    long[] costs = new long[least.length];
    leastCost = 0;
    for (int s = 0; s < costs.length; s++) {
      costs[s] = Math.max(costOfExisting(s), costOfCounts(s, occupied.get(s) ? 1 : 0));
      leastCost = ResponseTimes.add(leastCost, costs[s]);
    }
    if (leastCost >= costLimit) {
      return false;
    }
    for (int s = 0; s < costs.length; s++) {
      Cancellation.poll();
      if (!narrow(s, costLimit - leastCost + costs[s])) {
        return false;
      }
    }
    return true;
  }

  private long costOfExisting(int subsystem) {
    return problem.subsystems().get(subsystem).existingEcus().stream()
        .mapToLong(ecu -> cheapest(subsystem, ecu.types().stream().mapToInt(type -> type)))
        .reduce(0, ResponseTimes::add);
  }

  /** The least numbers, filled up with the cheapest type to the ECUs that there must be. */
  private long costOfCounts(int subsystem, int needed) {
    long missing = Math.max(needed, problem.subsystems().get(subsystem).existingEcus().size());
    long cost = 0;
    for (int type = 0; type < least[subsystem].length; type++) {
      missing -= least[subsystem][type];
      cost = ResponseTimes.add(cost, ResponseTimes.multiply(least[subsystem][type], cost(type)));
    }
    long filler = cheapest(subsystem, IntStream.range(0, least[subsystem].length));
    return ResponseTimes.add(cost, ResponseTimes.multiply(Math.max(0, missing), filler));
  }

  private long cheapest(int subsystem, IntStream types) {
    return types
        .filter(type -> most[subsystem][type] > 0)
        .mapToLong(this::cost)
        .min()
        .orElse(Search.INFINITE);
  }

  private boolean narrow(int subsystem, long costLimit) {
    int[] fewest = least[subsystem];
    long free =
        problem.subsystems().get(subsystem).maxEcus() - Arrays.stream(fewest).asLongStream().sum();
    for (int type = 0; type < fewest.length; type++) {
      int demanded = fewest[type];
      if (free < 0 || demanded > most[subsystem][type]) {
        return false;
      }
      // Bisects for the largest number of this type that stays below the limit.
      int affordable = demanded;
      int tooMany = (int) Math.min(most[subsystem][type], demanded + free) + 1;
      while (affordable + 1 < tooMany) {
        fewest[type] = (affordable + tooMany) / 2;
        if (costOfCounts(subsystem, 0) < costLimit) {
          affordable = fewest[type];
        } else {
          tooMany = fewest[type];
        }
      }
      fewest[type] = demanded;
      most[subsystem][type] = affordable;
    }
    return true;
  }

  private long cost(int type) {
    return problem.ecuTypes().get(type).cost();
  }
}
