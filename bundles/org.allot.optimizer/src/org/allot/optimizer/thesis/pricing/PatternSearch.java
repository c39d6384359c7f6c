package org.allot.optimizer.thesis.pricing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.allot.optimizer.thesis.pattern.Decomposition;
import org.allot.optimizer.thesis.pattern.Hop;
import org.allot.optimizer.thesis.pattern.Pattern;
import org.allot.optimizer.thesis.pattern.PatternPrices;
import org.allot.optimizer.thesis.pattern.Processors;
import org.allot.optimizer.thesis.pattern.Restrictions;
import org.allot.optimizer.thesis.pattern.TiedGroups;
import org.allot.timing.policy.Cancellation;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Message;
import org.allot.timing.problem.Problem;

/**
 * Local search for subsystem patterns, which spares most MILPs. It keeps the hardware of a known
 * pattern, takes some groups out and fills up greedily.
 */
final class PatternSearch {
  /** The best known patterns to start from, and how many more of other hardware. */
  private static final int SEEDS = 4;

  private static final int FIRST_STEPS = 10;
  private static final int MOST_STEPS = 100;
  private static final int MOST_REMOVED = 6;

  private record Valued(Pattern pattern, double value) {}

  /** A message or a hop, whose price is due if its sender is here and a receiver is not. */
  private record Link(double price, int sender, List<Integer> receivers) {
    double due(BitSet tasks) {
      return tasks.get(sender) && !receivers.stream().allMatch(tasks::get) ? price : 0;
    }
  }

  private final PricingRequest request;
  private final Restrictions node;
  private final Decomposition decomposition;
  private final Problem problem;
  private final TiedGroups groups;
  private final SplittableRandom random;
  private final BooleanSupplier stop;

  /** By group: what its tasks earn, and its priced links. */
  private final double[] profits;

  private final List<List<Link>> links = new ArrayList<>();

  PatternSearch(PricingRequest request, SplittableRandom random, BooleanSupplier stop) {
    this.request = request;
    this.random = random;
    this.stop = stop;
    node = request.node();
    decomposition = node.decomposition();
    problem = decomposition.problem();
    groups = decomposition.groups();
    PatternPrices prices = request.prices();
    profits = new double[groups.count()];
    for (int task = 0; task < decomposition.taskCount(); task++) {
      profits[groups.of(task)] += prices.tasks()[task];
    }
    Stream.<List<Link>>generate(ArrayList::new).limit(groups.count()).forEach(links::add);
    for (int m = 0; m < problem.messages().size(); m++) {
      Message message = problem.messages().get(m);
      add(new Link(prices.messages()[m], message.sender(), message.receivers()));
    }
    for (Hop hop : decomposition.hops()) {
      add(new Link(prices.hops()[hop.index()], hop.sender(), List.of(hop.receiver())));
    }
  }

  private void add(Link link) {
    if (link.price() > 0) {
      Stream.concat(Stream.of(link.sender()), link.receivers().stream())
          .map(groups::of)
          .distinct()
          .forEach(group -> links.get(group).add(link));
    }
  }

  /** At most one pattern below the cutoff from each seed, the best first. */
  List<Pattern> improve(List<Pattern> known, int columns) {
    List<Valued> seeds = seeds(known);
    boolean found = false;
    for (int step = 0; step < (found ? FIRST_STEPS : MOST_STEPS) && !stop.getAsBoolean(); step++) {
      for (int i = 0; i < seeds.size(); i++) {
        Valued next = valued(neighbour(seeds.get(i).pattern()));
        if (next.value() <= seeds.get(i).value()) {
          seeds.set(i, next);
          found |= next.value() < request.cutoff();
        }
      }
    }
    return seeds.stream()
        .filter(seed -> seed.value() < request.cutoff())
        .sorted(Comparator.comparingDouble(Valued::value))
        .limit(columns)
        .map(Valued::pattern)
        .toList();
  }

  private List<Valued> seeds(List<Pattern> known) {
    List<Valued> ranked =
        known.stream()
            .filter(pattern -> pattern.block() == request.block())
            .map(this::valued)
            .sorted(Comparator.comparingDouble(Valued::value))
            .toList();
    Set<List<Ecu>> seen = new HashSet<>();
    List<Valued> seeds = new ArrayList<>();
    for (int i = 0; i < ranked.size() && seeds.size() < 2 * SEEDS; i++) {
      List<Ecu> hardware =
          ranked.get(i).pattern().ecus().stream()
              .map(ecu -> Processors.running(ecu, List.of()))
              .toList();
      if (seen.add(hardware) || i < SEEDS) {
        seeds.add(ranked.get(i));
      }
    }
    return seeds;
  }

  private Valued valued(Pattern pattern) {
    return new Valued(pattern, request.prices().valueOf(decomposition, pattern));
  }

  /** The pattern itself where a group that must be here finds no room again. */
  private Pattern neighbour(Pattern pattern) {
    BitSet tasks = (BitSet) pattern.tasks().clone();
    int[] present = tasks.stream().toArray();
    int removals = present.length == 0 ? 0 : 1 + random.nextInt(MOST_REMOVED);
    for (int i = 0; i < removals; i++) {
      groups.members(groups.of(present[random.nextInt(present.length)])).forEach(tasks::clear);
    }
    for (int task : present) {
      if (gain(groups.of(task), tasks) < 0 && !node.isPlaced(task)) {
        groups.members(groups.of(task)).forEach(tasks::clear);
      }
    }
    List<OpenEcu> ecus = new ArrayList<>();
    pattern.ecus().forEach(ecu -> ecus.add(new OpenEcu(node, ecu, tasks)));
    for (int group : candidates(tasks, ecus)) {
      Cancellation.poll();
      boolean required = node.isPlaced(groups.members(group).get(0));
      boolean placed = (required || gain(group, tasks) > 0) && insert(group, tasks, ecus);
      if (required && !placed) {
        return pattern;
      }
    }
    return Pattern.ofSubsystem(
        decomposition, request.block(), ecus.stream().map(OpenEcu::ecu).toList());
  }

  /** What the group's presence is worth, given where the others are. */
  private double gain(int group, BitSet tasks) {
    double gain = profits[group];
    if (!links.get(group).isEmpty()) {
      BitSet changed = (BitSet) tasks.clone();
      groups.members(group).forEach(changed::clear);
      gain += links.get(group).stream().mapToDouble(link -> link.due(changed)).sum();
      groups.members(group).forEach(changed::set);
      gain -= links.get(group).stream().mapToDouble(link -> link.due(changed)).sum();
    }
    return gain;
  }

  /**
   * The absent groups: first those that must come, then roughly by what they earn for their load.
   */
  private List<Integer> candidates(BitSet tasks, List<OpenEcu> ecus) {
    double[] yields = new double[groups.count()];
    List<Integer> candidates = new ArrayList<>();
    double noise = random.nextDouble();
    for (int group = 0; group < yields.length; group++) {
      List<Integer> members = groups.members(group);
      if (tasks.get(members.get(0)) || !node.mayBeIn(members.get(0), request.block())) {
        continue;
      }
      double load = 0;
      for (int task : members) {
        load += OpenEcu.leastShare(ecus, task);
      }
      yields[group] =
          node.isPlaced(members.get(0))
              ? Double.POSITIVE_INFINITY
              : gain(group, tasks) / load * (1 + noise * random.nextDouble());
      if (yields[group] > 0) {
        candidates.add(group);
      }
    }
    candidates.sort(Comparator.comparingDouble(group -> -yields[group]));
    return candidates;
  }

  /** Adds all of the group or none of it. */
  private boolean insert(int group, BitSet tasks, List<OpenEcu> ecus) {
    for (List<Integer> apart : decomposition.apart()) {
      if (apart.stream().anyMatch(task -> groups.of(task) == group)
          && apart.stream().anyMatch(tasks::get)) {
        return false;
      }
    }
    List<Integer> members = groups.members(group);
    for (int task : members) {
      if (!insert(task, ecus)) {
        if (members.size() > 1) {
          ecus.replaceAll(open -> new OpenEcu(node, open.ecu(), tasks));
        }
        return false;
      }
    }
    members.forEach(tasks::set);
    return true;
  }

  private boolean insert(int task, List<OpenEcu> ecus) {
    int first = ecus.isEmpty() ? 0 : random.nextInt(ecus.size());
    for (int i = 0; i < ecus.size(); i++) {
      if (ecus.get((first + i) % ecus.size()).add(task)) {
        return true;
      }
    }
    return false;
  }
}
