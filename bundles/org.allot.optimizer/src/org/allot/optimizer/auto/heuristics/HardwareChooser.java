package org.allot.optimizer.auto.heuristics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.allot.optimizer.auto.instance.Indices;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.optimizer.auto.master.Context;
import org.allot.optimizer.auto.master.Cut;
import org.allot.optimizer.auto.master.FluidLp;
import org.allot.optimizer.auto.master.HardwareRange;

/**
 * Proposes numbers of ECUs per type within a budget: those with the most room that have failed
 * least.
 */
final class HardwareChooser implements AutoCloseable {
  private static final int MOST_LPS = 6;

  /** The room, in average tasks, that hardware is taken to lose by a failed attempt. */
  private static final double FAILURE = 0.1;

  private final Context context;
  private final Instance instance;
  private final HardwareRange range;
  private final FastRandom random;
  private final FluidLp fluid;
  private final Set<List<Integer>> measured = new HashSet<>();
  private final Map<List<Integer>, Double> failures = new HashMap<>();
  private int strongCuts;
  private long lastBudget = -1;
  private int[] ideal;

  HardwareChooser(Context context, FastRandom random) {
    this.context = context;
    this.random = random;
    instance = context.instance();
    range = HardwareRange.root(instance);
    fluid = context.fluidLp(context.binsOfTypes(), context.allTasks());
    ideal = range.least();
  }

  /** Notes a failed attempt; 1 is a full one. */
  void fail(int[] counts, double weight) {
    failures.merge(key(counts), weight, Double::sum);
  }

  /** Lets earlier failures count less, as attempts get longer. */
  void forgive() {
    failures.replaceAll((counts, weight) -> weight / 2);
  }

  /** The best hardware anywhere; empty if all that was seen is refuted. */
  Optional<int[]> best(long budget) {
    if (budget != lastBudget) {
      lastBudget = budget;
      solve(range, budget)
          .ifPresent(
              solution -> {
                ideal = new int[instance.types];
                Arrays.setAll(
                    ideal,
                    type -> Math.max(range.least()[type], (int) (solution.counts()[type] + 1e-6)));
              });
    }
    return choose(ideal, budget);
  }

  private Optional<int[]> choose(int[] start, long budget) {
    List<int[]> seen = new ArrayList<>(context.findings().nominees());
    int[] current = start;
    double currentScore = -1;
    for (int step = 0; step < 10 * Math.min(50, 1 + Indices.sum(start)); step++) {
      int[] next = neighbour(current, budget);
      double score = score(next, budget);
      if (score > 0) {
        seen.add(next);
      }
      if (score > currentScore) {
        current = next;
        currentScore = score;
      }
    }
    for (int lps = 0; !seen.isEmpty(); lps++) {
      int[] best = seen.get(Indices.sortedBy(seen.size(), i -> -score(seen.get(i), budget))[0]);
      if (score(best, budget) <= 0) {
        break;
      }
      if (lps == MOST_LPS || !measured.add(key(best))) {
        return Optional.of(best);
      }
      solve(HardwareRange.of(best), Double.POSITIVE_INFINITY);
    }
    return Optional.empty();
  }

  private Optional<FluidLp.Solution> solve(HardwareRange range, double budget) {
    List<Cut> cuts = context.findings().strongCuts();
    while (strongCuts < cuts.size()) {
      fluid.add(cuts.get(strongCuts++));
    }
    Optional<FluidLp.Solution> solution = fluid.roomiest(range, budget);
    solution.ifPresent(found -> context.findings().add(found.cut()));
    return solution;
  }

  /** Adds a few ECUs, removes others until the budget holds, and spends the rest. */
  private int[] neighbour(int[] counts, long budget) {
    int[] next = counts.clone();
    for (int added = random.below(4); added > 0; added--) {
      int type = random.below(next.length);
      next[type] = Math.min(next[type] + 1, range.most()[type]);
    }
    long left = budget - HardwareRange.cost(next, instance.costs);
    int total = Indices.sum(next);
    for (int removed = random.below(3), tries = 50 + 20 * total;
        (removed > 0 || left < 0 || total > range.mostTotal()) && tries > 0;
        tries--) {
      int type = random.below(next.length);
      removed--;
      if (next[type] > range.least()[type]) {
        next[type]--;
        total--;
        left += instance.costs[type];
      }
    }
    for (int misses = 0; misses < 3 * next.length; misses++) {
      int type = random.below(next.length);
      if (next[type] < range.most()[type]
          && total < range.mostTotal()
          && instance.costs[type] <= left) {
        next[type]++;
        total++;
        left -= instance.costs[type];
        misses = 0;
      }
    }
    return next;
  }

  private double score(int[] counts, long budget) {
    context.effort().spend(200);
    if (HardwareRange.cost(counts, instance.costs) > budget
        || Indices.sum(counts) < range.leastTotal()
        || Indices.sum(counts) > range.mostTotal()
        || context.findings().isRefuted(counts)) {
      return 0;
    }
    double coverage = Math.min(10, context.findings().coverage(counts));
    return coverage / (1 + FAILURE * failures.getOrDefault(key(counts), 0.0) / instance.tasks);
  }

  private static List<Integer> key(int[] counts) {
    return Indices.toList(counts, counts.length);
  }

  @Override
  public void close() {
    fluid.close();
  }
}
