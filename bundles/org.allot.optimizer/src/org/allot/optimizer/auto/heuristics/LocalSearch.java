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
 * cost, carries the tasks over from an earlier draft, anneals, and buys what then lacks. Attempts
 * grow longer while they fail.
 */
public final class LocalSearch implements AutoCloseable {

  /** Temperatures, in the units of a penalty. */
  private static final double HOT = 0.2;

  private static final double WARM = 0.07;

  /** Steps per task of the first attempt, their growth after a failure, and their limit. */
  private static final double FIRST_PATIENCE = 1500;

  private static final double GROWTH = 1.1;
  private static final double MOST_PATIENCE = 500_000;

  /** With more tasks, there is time for fewer attempts, and they grow faster. */
  private static final double TASKS_PER_GROWTH = 80;

  private static final double STEEPEST_GROWTH = 2.5;

  /** Hopping gets this many times the effort of fresh attempts, and more among few subsystems. */
  private static final double HOPPING_SHARE = 2;

  /** Among many subsystems, a small saving is left to hopping. */
  private static final double LEAST_AMBITION = 0.3;

  /** Above this penalty, stressing the broken rules is in vain. */
  private static final double CLOSE = 1.5;

  /** The most penalty per task that an {@link Upgrade} is tried on, and how often in a row. */
  private static final double MENDABLE = 0.04;

  private static final int MOST_UPGRADES = 5;

  private final Context context;
  private final Instance instance;
  private final Search search;
  private final Scales scales;
  private final FastRandom random;
  private final HardwareChooser chooser;
  private final int[] homes;
  private final Upgrade upgrade;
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
    upgrade = new Upgrade(context, scales, random);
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
    long cost = draft.cost(instance);
    if (cost < search.upperBound() && cost >= search.lowerBound() / 2) {
      anneal(draft, counts, WARM / 2);
    }
  }

  public void attempt() {
    long before = context.effort().spent();
    context.effort().spend(1000);
    if (hoppingEffort < HOPPING_SHARE * (1 + 2 * scales.reach) * freshEffort && attempts > 3) {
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
    counts.ifPresent(
        hardware ->
            anneal(base, hardware, upper == Search.INFINITE || random.chance(0.5) ? HOT : WARM));
    boolean succeeded =
        counts.isPresent()
            && search.upperBound() <= HardwareRange.cost(counts.get(), instance.costs);
    if (!succeeded && upper != Search.INFINITE) {
      ambition = Math.max(ambition / 2, LEAST_AMBITION * (1 - scales.reach));
    }
    if (!succeeded && counts.isPresent()) {
      chooser.fail(counts.get(), 1);
      double growth = Math.pow(GROWTH, Math.max(1, instance.tasks / TASKS_PER_GROWTH));
      patience = Math.min(MOST_PATIENCE, patience * Math.min(STEEPEST_GROWTH, growth));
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

  private void anneal(Draft base, int[] counts, double heat) {
    Optional<Arrangement> next =
        EcuDistribution.of(instance, scales, base, counts, random, context.effort())
            .flatMap(draft -> Arrangement.of(context, scales, draft));
    long steps = (long) (patience * instance.tasks);
    for (int round = 0; round <= MOST_UPGRADES && next.isPresent(); round++) {
      next =
          (round == 0 ? settle(next.get(), heat, steps) : settle(next.get(), WARM * 0.7, steps / 3))
              .filter(failure -> failure.penalty() < MENDABLE * instance.tasks)
              .flatMap(failure -> upgrade.of(failure, search.upperBound() - 1));
    }
  }

  /** Returns the cooled arrangement, unless it has become valid. */
  private Optional<Arrangement> settle(Arrangement state, double heat, long steps) {
    Annealing annealing = Annealing.everywhere(context, state, random);
    boolean succeeded = annealing.cool(heat, steps);
    Arrangement cooled = state.copy();
    hopping.consider(cooled);
    if (!succeeded && state.penalty() < CLOSE && annealing.stress(steps / 3)) {
      hopping.consider(state.copy());
      succeeded = true;
    }
    return succeeded ? Optional.empty() : Optional.of(cooled.copy());
  }

  @Override
  public void close() {
    chooser.close();
  }
}
