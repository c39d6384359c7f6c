package org.allot.optimizer.thesis.heuristics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.allot.optimizer.search.Search;
import org.allot.optimizer.thesis.pattern.Processors;
import org.allot.optimizer.thesis.pattern.Restrictions;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Ecu;

/**
 * The two-tier heuristic (6.2). It starts from the cheapest hardware and extends it until the odd
 * set is empty. Then it tries cheaper hardware, for as long as that keeps succeeding.
 */
public final class TwoTier {
  private static final int ROUNDS_WHILE_GROWING = 10;
  private static final int MOST_ROUNDS = 300;

  private final Search search;
  private final TaskProfiles profiles;
  private final SplittableRandom random;
  private final GlobalTier global;
  private final List<Ecu> cheapest;
  private final long mostAttempts;
  private final int mostFailures;
  private final double reservedSeconds;
  private final int rounds;

  /**
   * Prepares a run.
   *
   * @param cheapest hardware that obeys the rules, without tasks
   * @param alone whether it has the time to itself, or has to leave most of it to an exact method
   */
  public TwoTier(Search search, Restrictions root, List<Ecu> cheapest, boolean alone) {
    this.search = search;
    this.cheapest = cheapest;
    profiles = new TaskProfiles(root);
    random = new SplittableRandom(search.options().seed());
    global = new GlobalTier(profiles, random, this::shouldStop);
    mostAttempts = alone ? 2_000_000 : 300_000;
    mostFailures = alone ? 60 : 20;
    reservedSeconds = alone ? 0 : search.secondsLeft() / 2;
    rounds = Math.min(MOST_ROUNDS, 2 + profiles.demands.length * profiles.demands.length / 2);
  }

  /**
   * Offers what it finds to the search, from each given allocation and from nothing.
   *
   * @return the schedulable part of each given allocation, and what each run led to, whole or not
   */
  public List<Allocation> run() {
    List<Allocation> results = new ArrayList<>();
    List<PartialAllocation> starts = new ArrayList<>();
    search.starts().forEach(start -> starts.add(adopt(start)));
    starts.forEach(start -> results.add(start.allocation()));
    starts.add(new PartialAllocation(profiles, cheapest));
    for (PartialAllocation start : starts) {
      PartialAllocation grown = grow(start);
      results.add((grown.oddSet().isEmpty() ? shrink(grown) : grown).allocation());
    }
    return results;
  }

  /** It gives way to the exact method only once there is an allocation. */
  private boolean shouldStop() {
    return search.shouldStop()
        || global.attempts() > mostAttempts
        || search.secondsLeft() < reservedSeconds && search.best().isPresent();
  }

  /** The hardware of an allocation wherever it obeys the rules, and each task that still fits. */
  private PartialAllocation adopt(Allocation start) {
    PartialAllocation placement = new PartialAllocation(profiles, List.of());
    List<Ecu> wishes = new ArrayList<>();
    for (int s = 0; s < profiles.problem.subsystems().size(); s++) {
      wishes.addAll(lawfulHardware(start, s));
    }
    for (Ecu wish : wishes) {
      int index = placement.install(Processors.running(wish, List.of()));
      for (int task : wish.tasks()) {
        if (placement.ecuOf(task) == PartialAllocation.NOWHERE && !search.shouldStop()) {
          placement.insert(task, index);
        }
      }
    }
    return placement;
  }

  private List<Ecu> lawfulHardware(Allocation start, int subsystem) {
    List<Ecu> fallback = cheapest.stream().filter(ecu -> ecu.subsystem() == subsystem).toList();
    List<Ecu> candidates = Processors.candidates(profiles.problem, subsystem);
    Set<Integer> existing = new HashSet<>();
    List<Ecu> ecus = new ArrayList<>();
    for (Ecu ecu : start.ecus()) {
      if (candidates.contains(Processors.running(ecu, List.of()))
          && (ecu.existingEcu() == Ecu.NEW || existing.add(ecu.existingEcu()))) {
        ecus.add(ecu);
      }
    }
    fallback.stream()
        .filter(ecu -> ecu.existingEcu() != Ecu.NEW && !existing.contains(ecu.existingEcu()))
        .forEach(ecus::add);
    return profiles.root.counts().admits(subsystem, ecus) ? ecus : fallback;
  }

  private PartialAllocation grow(PartialAllocation start) {
    PartialAllocation current = global.allocate(start, ROUNDS_WHILE_GROWING);
    double smallest = global.oddSize(current);
    int failures = 0;
    while (!current.oddSet().isEmpty() && failures < mostFailures && !shouldStop()) {
      // Only when more hardware stops helping is a long search on it worth the time.
      current = global.allocate(extend(current, failures > 0), failures > 0 ? rounds : 0);
      failures = global.oddSize(current) < smallest ? 0 : failures + 1;
      smallest = Math.min(smallest, global.oddSize(current));
    }
    return current;
  }

  /** The change near an odd task that takes most of the odd set for its cost. */
  private PartialAllocation extend(PartialAllocation current, boolean stuck) {
    List<Integer> odd = global.largestFirst(current.oddSet());
    int task = global.pick(odd);
    int[] open =
        IntStream.range(0, profiles.problem.subsystems().size())
            .filter(s -> profiles.root.mayBeIn(task, s))
            .toArray();
    List<EcuChange> changes = new ArrayList<>();
    random
        .ints(3, 0, open.length)
        .distinct()
        .forEach(i -> changes.addAll(EcuChange.all(profiles, current, open[i])));
    changes.removeIf(change -> change.added().isEmpty());
    PartialAllocation best = current;
    double bestYield = 0;
    double before = global.oddSize(current);
    for (int i = 0; i < changes.size() && !shouldStop(); i++) {
      PartialAllocation changed = changes.get(i).appliedTo(current);
      odd.forEach(candidate -> changed.insert(candidate, changed.ecus().size() - 1));
      double yield = (before - global.oddSize(changed)) / Math.max(0.5, changes.get(i).extraCost());
      if (yield > bestYield) {
        best = changed;
        bestYield = yield;
      }
    }
    changes.removeIf(change -> change.extraCost() < 0 && random.nextInt(8) > 0);
    return bestYield == 0 && stuck && !changes.isEmpty()
        ? global.pick(changes).appliedTo(current)
        : best;
  }

  private PartialAllocation shrink(PartialAllocation start) {
    PartialAllocation best = start;
    search.offer(best.allocation());
    for (int failures = 0; failures < mostFailures && !shouldStop(); failures++) {
      Optional<PartialAllocation> cheaper =
          cheapen(best).map(placement -> global.allocate(placement, rounds));
      if (cheaper.isPresent() && cheaper.get().oddSet().isEmpty()) {
        failures = -1;
        best = cheaper.get();
        search.offer(best.allocation());
      }
    }
    return best;
  }

  /** Of some random changes that together save money, those that leave the most room. */
  private Optional<PartialAllocation> cheapen(PartialAllocation current) {
    Optional<PartialAllocation> best = Optional.empty();
    double bestScore = Double.POSITIVE_INFINITY;
    double demand = Arrays.stream(profiles.demands).sum();
    for (int sample = 0; sample < 10 && !current.ecus().isEmpty() && !shouldStop(); sample++) {
      PartialAllocation changed = current;
      for (int steps = random.nextInt(1, 4); steps > 0 && !changed.ecus().isEmpty(); steps--) {
        int subsystem =
            random.nextBoolean()
                ? global.pick(changed.ecus()).subsystem()
                : random.nextInt(profiles.problem.subsystems().size());
        List<EcuChange> changes = EcuChange.all(profiles, changed, subsystem);
        long saved = current.cost() - changed.cost();
        if (steps == 1) {
          changes.removeIf(change -> change.extraCost() >= saved);
        }
        changed = changes.isEmpty() ? changed : global.pick(changes).appliedTo(changed);
      }
      double supply = changed.ecus().stream().mapToDouble(ecu -> profiles.speeds[ecu.type()]).sum();
      double score = global.oddSize(changed) * random.nextDouble() - supply;
      if (changed.cost() < current.cost()
          && changed.cost() >= search.lowerBound()
          && supply + 1e-9 >= demand
          && score < bestScore) {
        best = Optional.of(changed);
        bestScore = score;
      }
    }
    return best;
  }
}
