package org.allot.optimizer.auto.heuristics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.allot.optimizer.auto.instance.Indices;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.optimizer.auto.master.Box;
import org.allot.optimizer.auto.master.ColumnMaster;
import org.allot.optimizer.auto.master.Context;
import org.allot.optimizer.search.Search;
import org.allot.timing.problem.Allocation;

/**
 * Looks for cheaper allocations, one attempt at a time: it picks hardware below the incumbent's
 * cost, carries the tasks over from an earlier draft, and anneals. Attempts grow longer while they
 * fail.
 */
public final class LocalSearch implements AutoCloseable {
  private static final double HOT = Tune.get("hot", 0.1);
  private static final double WARM = Tune.get("warm", 0.04);
  private static final double FIRST = Tune.get("first", 1500);
  private static final double GROWTH = Tune.get("growth", 1.1);
  private static final double FRESH = Tune.get("fresh", 0.3);
  private static final double LONGEST = Tune.get("longest", 500_000);

  private final Context context;
  private final Instance instance;
  private final Search search;
  private final Scales scales;
  private final Dice dice;
  private final HardwareChooser chooser;
  private final int[] homes;

  /** The failed attempt that came closest. */
  private Optional<Near> nearest = Optional.empty();

  /** Steps per task of the next attempt. */
  private double patience = FIRST;

  /** The part of the gap that the next attempt tries to close. */
  private double ambition = 0.5;

  private int attempts;

  private record Near(Draft draft, long cost, double residue) {}

  public LocalSearch(Context context, long seed) {
    this.context = context;
    instance = context.instance();
    search = context.search();
    scales = new Scales(instance);
    dice = new Dice(seed);
    chooser = new HardwareChooser(context, dice);
    homes = Homes.guess(instance, scales);
  }

  /** Tries to complete or mend an allocation on its own hardware. */
  public void repair(Allocation allocation) {
    repair(Draft.of(instance, allocation, homes));
  }

  /** Tries to give sites and a bus schedule to ECUs that have their tasks. */
  public void adopt(List<ColumnMaster.Column> packing) {
    Draft draft =
        new Draft(
            new int[packing.size()],
            Indices.filled(packing.size(), Draft.NOWHERE),
            Indices.filled(instance.tasks, Draft.NOWHERE),
            homes);
    for (int ecu = 0; ecu < packing.size(); ecu++) {
      draft.types()[ecu] = packing.get(ecu).bin();
      for (int task : packing.get(ecu).tasks()) {
        draft.ecuOfTask()[task] = ecu;
      }
    }
    repair(draft);
  }

  private void repair(Draft draft) {
    int[] counts = draft.counts(instance.types);
    if (Box.cost(counts, instance.costs) < search.upperBound()) {
      anneal(draft, counts, WARM / 2);
    }
  }

  public void attempt() {
    context.effort().spend(1000);
    long upper = search.upperBound();
    nearest = nearest.filter(near -> near.cost() < upper);
    long budget = budget(upper, search.lowerBound());
    attempts++;
    Draft incumbent =
        search
            .best()
            .map(best -> Draft.of(instance, best.allocation(), homes))
            .orElseGet(() -> Draft.empty(instance, homes));
    boolean isFresh = nearest.isEmpty() || budget != upper - 1 || dice.chance(FRESH);
    Draft base = isFresh ? incumbent : nearest.orElseThrow().draft();
    Optional<int[]> counts =
        isFresh
            ? chooser.best(budget)
            : dice.chance(0.3)
                ? Optional.of(base.counts(instance.types))
                : chooser.near(base.counts(instance.types), budget);
    boolean succeeded =
        counts.isPresent()
            && anneal(
                base,
                counts.get(),
                isFresh && (upper == Search.INFINITE || dice.chance(0.5)) ? HOT : WARM);
    if (!succeeded && upper != Search.INFINITE) {
      ambition /= 2;
    }
    if (!succeeded && counts.isPresent()) {
      chooser.fail(counts.get(), 1);
      patience = Math.min(LONGEST, patience * GROWTH);
      if (attempts % 16 == 0) {
        chooser.forgive();
      }
    }
  }

  private long budget(long upper, long lower) {
    if (upper == Search.INFINITE) {
      double[] margins = {0, 0.05, 0.15, 0.4, 1, 3, 1e6};
      int level = (attempts + (instance.tasks > 60 ? 1 : 0)) % margins.length;
      return (long) Math.min(search.costs().most(), lower + (lower + 1) * margins[level]);
    }
    return upper - 1 - (long) (ambition * (upper - 1 - lower));
  }

  private boolean anneal(Draft base, int[] counts, double heat) {
    Optional<Arrangement> start =
        Siting.of(instance, scales, base, counts, dice, context.effort())
            .flatMap(draft -> Arrangement.of(instance, scales, draft));
    if (start.isEmpty()) {
      return false;
    }
    Annealing annealing = new Annealing(context, start.get(), dice);
    long t0 = System.nanoTime();
    boolean succeeded = annealing.run(heat, (long) (patience * instance.tasks));
    long cost = Box.cost(counts, instance.costs);
    if (Tune.LOG) {
      System.err.printf(
          "%.2f %s cost %d %s cov %.4f heat %.2f pat %.0f (%.0f ms) res %.3f %s %s%n",
          search.options().timeLimit().toMillis() / 1e3 - search.secondsLeft(),
          succeeded ? "OK  " : "fail",
          cost,
          Arrays.toString(counts),
          context.knowledge().coverage(counts),
          heat,
          patience,
          (System.nanoTime() - t0) / 1e6,
          annealing.residue,
          annealing.note,
          base.types().length);
    }
    if (!succeeded) {
      double toBeat = nearest.map(Near::residue).orElse(Double.POSITIVE_INFINITY);
      nearest =
          annealing.residue <= toBeat
              ? Optional.of(new Near(start.get().draft(), cost, annealing.residue))
              : nearest.map(near -> new Near(near.draft(), near.cost(), near.residue() * 1.05));
    }
    return succeeded;
  }

  @Override
  public void close() {
    chooser.close();
  }
}
