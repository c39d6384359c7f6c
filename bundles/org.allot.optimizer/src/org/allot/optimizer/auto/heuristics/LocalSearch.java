package org.allot.optimizer.auto.heuristics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.allot.optimizer.auto.instance.Indices;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.optimizer.auto.master.ColumnMaster;
import org.allot.optimizer.auto.master.Context;
import org.allot.optimizer.auto.master.HardwareRange;
import org.allot.optimizer.search.Search;
import org.allot.timing.problem.Allocation;

/**
 * Looks for cheaper allocations, one attempt at a time: it picks hardware below the incumbent's
 * cost, carries the tasks over from an earlier draft, and anneals. Attempts grow longer while they
 * fail.
 */
public final class LocalSearch implements AutoCloseable {

  /** Temperatures, in the units of a penalty. */
  private static final double HOT = 0.3;

  private static final double WARM = 0.1;

  /** Steps per task of the first attempt, their growth after a failure, and their limit. */
  private static final double FIRST_PATIENCE = 1500;

  private static final double GROWTH = 1.1;

  /** Hopping gets this many times the effort of fresh attempts. */
  private static final double HOPPING_SHARE = 3;

  private static final double MOST_PATIENCE = 500_000;

  private final Context context;
  private final Instance instance;
  private final Search search;
  private final Scales scales;
  private final FastRandom random;
  private final HardwareChooser chooser;
  private final int[] homes;

  private final BasinHopping hopping;
  private long freshEffort;
  private long hoppingEffort;

  /** Steps per task of the next attempt. */
  private double patience = FIRST_PATIENCE;

  /** The part of the gap that the next attempt tries to close. */
  private double ambition = 0.5;

  private int attempts;

  public LocalSearch(Context context, long seed) {
    this.context = context;
    instance = context.instance();
    search = context.search();
    scales = new Scales(instance);
    random = new FastRandom(seed);
    chooser = new HardwareChooser(context, random);
    hopping = new BasinHopping(context, scales, random);
    homes = Homes.guess(instance, scales);
  }

  /** Tries to complete or mend an allocation on its own hardware. */
  public void repair(Allocation allocation) {
    repair(Draft.of(instance, allocation, homes));
  }

  /** Tries to give ECUs, sites and bus schedules to cores that have their tasks. */
  public void adopt(List<ColumnMaster.Column> packing) {
    int[] ecuOfTask = Indices.filled(instance.tasks, Draft.NOWHERE);
    int[] coreOfTask = new int[instance.tasks];
    List<Integer> types = new ArrayList<>();
    int[] used = new int[instance.types];
    int[] lastEcus = new int[instance.types];
    for (ColumnMaster.Column column : packing) {
      int core = used[column.bin()]++ % instance.cores[column.bin()];
      if (core == 0) {
        lastEcus[column.bin()] = types.size();
        types.add(column.bin());
      }
      for (int task : column.tasks()) {
        ecuOfTask[task] = lastEcus[column.bin()];
        coreOfTask[task] = core;
      }
    }
    repair(
        new Draft(
            Indices.toArray(types),
            Indices.filled(types.size(), Draft.NOWHERE),
            ecuOfTask,
            coreOfTask,
            homes));
  }

  private void repair(Draft draft) {
    int[] counts = draft.counts(instance.types);
    if (HardwareRange.cost(counts, instance.costs) < search.upperBound()) {
      anneal(draft, counts, WARM / 2);
    }
  }

  public void attempt() {
    long before = context.effort().spent();
    context.effort().spend(1000);
    if (hoppingEffort < HOPPING_SHARE * freshEffort && attempts > 3) {
      hopping.hop(() -> incumbent().flatMap(draft -> Arrangement.of(context, scales, draft)));
      hoppingEffort += context.effort().spent() - before;
    } else {
      attemptAfresh();
      freshEffort += context.effort().spent() - before;
    }
  }

  private Optional<Draft> incumbent() {
    return search.best().map(best -> Draft.of(instance, best.allocation(), homes));
  }

  /** Under a limit on moves, most attempts start from where the tasks are. */
  private Optional<Draft> reference() {
    return search
        .moveLimit()
        .filter(limit -> search.best().isEmpty() || random.chance(0.5))
        .map(limit -> Draft.of(instance, limit.moves().reference(), homes));
  }

  private void attemptAfresh() {
    long upper = search.upperBound();
    Optional<int[]> counts = chooser.best(budget(upper, search.lowerBound()));
    attempts++;
    Draft base = reference().or(this::incumbent).orElseGet(() -> Draft.empty(instance, homes));
    boolean succeeded =
        counts.isPresent()
            && anneal(
                base, counts.get(), upper == Search.INFINITE || random.chance(0.5) ? HOT : WARM);
    if (!succeeded && upper != Search.INFINITE) {
      ambition /= 2;
    }
    if (!succeeded && counts.isPresent()) {
      chooser.fail(counts.get(), 1);
      patience = Math.min(MOST_PATIENCE, patience * GROWTH);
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
        EcuDistribution.of(instance, scales, base, counts, random, context.effort())
            .flatMap(draft -> Arrangement.of(context, scales, draft));
    if (start.isEmpty()) {
      return false;
    }
    Arrangement state = start.get();
    Annealing annealing = Annealing.everywhere(context, state, random);
    long steps = (long) (patience * instance.tasks);
    boolean succeeded = annealing.cool(heat, steps);

    hopping.consider(state.copy());
    if (!succeeded && annealing.stress(steps / 3)) {
      hopping.consider(state.copy());
      return true;
    }
    return succeeded;
  }

  @Override
  public void close() {
    chooser.close();
  }
}
