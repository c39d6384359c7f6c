package org.allot.optimizer.thesis.heuristics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.allot.timing.problem.Ecu;

/**
 * Pre-allocates the odd set on given hardware by utilization and communication, and leaves the
 * verdict to the local check (6.2). Each round also returns some placed tasks to the odd set, to
 * make room. A task that stays odd gains weight, until it displaces others.
 */
final class GlobalTier {
  private static final double WEIGHT_GROWTH = 1.03;
  private static final int MOST_RETURNED = 8;

  /** How many ECUs the local tier checks for a task in one round. */
  private static final int MOST_CHECKS = 8;

  private final TaskProfiles profiles;
  private final SplittableRandom random;
  private final BooleanSupplier stop;
  private final double[] sizes;
  private long attempts;

  GlobalTier(TaskProfiles profiles, SplittableRandom random, BooleanSupplier stop) {
    this.profiles = profiles;
    this.random = random;
    this.stop = stop;
    sizes = new double[profiles.demands.length];
    Arrays.setAll(
        sizes,
        task ->
            IntStream.range(0, profiles.speeds.length)
                .filter(type -> profiles.decomposition.fits(task, type))
                .mapToDouble(type -> profiles.footprint(task, type))
                .min()
                .orElseThrow());
  }

  /** How many tasks it has tried to place: a clock that runs alike on every machine. */
  long attempts() {
    return attempts;
  }

  /** The size of the odd set. Each task counts for something, however small it is. */
  double oddSize(PartialAllocation placement) {
    return placement.oddSet().stream().mapToDouble(task -> sizes[task] + 1e-3).sum();
  }

  List<Integer> largestFirst(List<Integer> tasks) {
    return sorted(tasks, task -> -sizes[task]);
  }

  /** The placement with the smallest odd set after at most so many rounds. */
  PartialAllocation allocate(PartialAllocation start, int rounds) {
    double[] weights = Arrays.stream(sizes).map(size -> size + 1e-3).toArray();
    PartialAllocation current = new PartialAllocation(start);
    fill(current, weights);
    PartialAllocation best = current;
    for (int round = 0;
        round < rounds && !best.oddSet().isEmpty() && !stop.getAsBoolean();
        round++) {
      PartialAllocation next = new PartialAllocation(current);
      next.remove(obstacles(current));
      fill(next, weights);
      if (badness(next, weights) <= badness(current, weights)) {
        current = next;
      }
      best = oddSize(next) < oddSize(best) ? next : best;
      current.oddSet().forEach(task -> weights[task] *= WEIGHT_GROWTH);
    }
    return best;
  }

  /** Tasks on ECUs that suit them badly count too, because they use up room. */
  private double badness(PartialAllocation placement, double[] weights) {
    double badness = 0;
    for (int task = 0; task < weights.length; task++) {
      int ecu = placement.ecuOf(task);
      badness +=
          ecu == PartialAllocation.NOWHERE
              ? 2 * weights[task]
              : profiles.footprint(task, placement.ecus().get(ecu).type()) - sizes[task];
    }
    return badness;
  }

  /** Tasks from a few ECUs, and at times an odd task's partners, so that they can move with it. */
  private List<Integer> obstacles(PartialAllocation placement) {
    List<Integer> odd = placement.oddSet();
    int task = pick(odd);
    List<Integer> returned = new ArrayList<>();
    if (random.nextInt(3) == 0) {
      int group = profiles.groupOf(task);
      returned.addAll(profiles.decomposition.groups().members(group));
      profiles.messages.get(group).forEach(message -> returned.addAll(profiles.ends.get(message)));
      profiles
          .chains
          .get(group)
          .forEach(chain -> returned.addAll(profiles.problem.chains().get(chain).tasks()));
      profiles
          .rivals
          .get(group)
          .forEach(rival -> returned.addAll(profiles.decomposition.groups().members(rival)));
    }
    List<Ecu> busy = placement.ecus().stream().filter(ecu -> !ecu.tasks().isEmpty()).toList();
    List<Ecu> open =
        busy.stream().filter(ecu -> placement.mayEnter(task, ecu.subsystem())).toList();
    for (int ecus = busy.isEmpty() ? 0 : 3; ecus > 0; ecus--) {
      Ecu ecu = pick(ecus > 1 && !open.isEmpty() ? open : busy);
      for (int count = random.nextInt(1, MOST_RETURNED); count > 0; count--) {
        returned.add(pick(ecu.tasks()));
      }
    }
    return returned;
  }

  /** Heavy tasks go first, and before them those that have no choice of subsystem. */
  private void fill(PartialAllocation placement, double[] weights) {
    for (int task :
        sorted(
            placement.oddSet(),
            odd ->
                -weights[odd]
                    * random.nextDouble(0.5, 1.5)
                    * (profiles.root.isPlaced(odd) ? 10 : 1))) {
      if (stop.getAsBoolean()) {
        return;
      }
      place(placement, task);
    }
  }

  private void place(PartialAllocation placement, int task) {
    attempts++;
    double[] scores = new double[placement.ecus().size()];
    double[] partners = partners(placement, task);
    List<Integer> candidates = new ArrayList<>();
    for (int index = 0; index < scores.length; index++) {
      double load = placement.loadWith(task, index);
      if (load != Double.POSITIVE_INFINITY) {
        Ecu ecu = placement.ecus().get(index);
        scores[index] =
            profiles.footprint(task, ecu.type()) / sizes[task]
                - 0.2 * load
                - partners[ecu.subsystem()]
                + random.nextDouble(0.3);
        candidates.add(index);
      }
    }
    candidates.sort(Comparator.comparingDouble(index -> scores[index]));
    for (int index : candidates.subList(0, Math.min(MOST_CHECKS, candidates.size()))) {
      if (placement.insert(task, index)) {
        return;
      }
    }
  }

  /** By subsystem, how much the task's messages draw it there. */
  private double[] partners(PartialAllocation placement, int task) {
    double[] pull = new double[profiles.problem.subsystems().size()];
    if (placement.homeOf(task) == PartialAllocation.NOWHERE) {
      for (int message : profiles.messages.get(profiles.groupOf(task))) {
        boolean chained =
            profiles.decomposition.isChained(profiles.decomposition.elementOf(message));
        for (int partner : profiles.ends.get(message)) {
          if (placement.homeOf(partner) != PartialAllocation.NOWHERE) {
            pull[placement.homeOf(partner)] += chained ? 0.5 : 0.15;
          }
        }
      }
    }
    return pull;
  }

  /** Asks for each key once, so keys may be random. */
  private static List<Integer> sorted(List<Integer> tasks, ToDoubleFunction<Integer> key) {
    double[] keys = tasks.stream().mapToDouble(key).toArray();
    return IntStream.range(0, keys.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> keys[i]))
        .map(tasks::get)
        .toList();
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
