package org.allot.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.EcuType;
import org.allot.timing.problem.Message;
import org.allot.timing.problem.Place;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Subsystem;
import org.allot.timing.problem.Task;

/** Families of seeded problems that are small enough for {@link ExhaustiveSearch}. */
public final class RandomProblems {
  private static final int[][] SHAPES = {{2, 2}, {1, 2}, {1, 1, 1}, {1, 1, 2}, {1, 1}, {3}};
  private static final int[][] CORE_SHAPES = {{2}, {1, 2}, {1, 1}, {1, 1, 1}, {1}};
  private static final int[][] BUS_SHAPES = {{1, 1}, {1, 1, 1}, {1, 1, 1}, {1, 1, 1, 1}};
  private static final long[] PERIODS = {20, 30, 40, 50, 70, 100};

  private final SplittableRandom random;
  private final boolean awkward;
  private final ProblemBuilder builder = new ProblemBuilder();
  private final List<Place> places = new ArrayList<>();
  private final int typeCount;
  private final int taskCount;

  /** Multiplies every time. */
  private final long scale;

  private RandomProblems(long seed, boolean awkward, int mostTasks, long unit) {
    this.awkward = awkward;
    random = new SplittableRandom(seed);
    typeCount = random.nextInt(2, 4);
    taskCount = random.nextInt(3, mostTasks + 1);
    scale = awkward && random.nextBoolean() ? 100_000_007 : unit;
  }

  /**
   * Three to six tasks on up to four plain ECUs and one bus; some of these problems are infeasible.
   */
  public static Problem tiny(long seed) {
    return new RandomProblems(seed, false, 6, 1).generate(SHAPES);
  }

  /**
   * As {@link #tiny}, with numbers that floating point cannot tell apart: costs of 0 and near a
   * billion, huge times beside small ones, and loads that fill an ECU exactly or by one unit more.
   */
  public static Problem awkward(long seed) {
    return new RandomProblems(seed, true, 6, 1).generate(SHAPES);
  }

  /**
   * With jitter, blocking, sections, tasks that are never preempted, priorities, {@code let}, long
   * deadlines, EDF, load limits, a reserve and decimal costs.
   */
  public static Problem rules(long seed) {
    RandomProblems base = new RandomProblems(seed, false, 5, 1);
    return new RandomEntries(base.random).withRules(base.generate(SHAPES));
  }

  /** With several cores, and groups of every kind. */
  public static Problem cores(long seed) {
    RandomProblems base = new RandomProblems(seed, false, 6, 1);
    return new RandomEntries(base.random).withCores(base.generate(CORE_SHAPES));
  }

  /** With several buses of every kind, gateways, missing routes, sizes and frames. */
  public static Problem buses(long seed) {
    RandomProblems base = new RandomProblems(seed, false, 5, RandomNetwork.UNIT);
    return new RandomNetwork(base.random, base.generate(BUS_SHAPES)).generate();
  }

  /** With all of {@link #rules}, {@link #cores} and {@link #buses}. */
  public static Problem all(long seed) {
    RandomProblems base = new RandomProblems(seed, false, 5, RandomNetwork.UNIT);
    RandomEntries entries = new RandomEntries(base.random);
    Problem problem = entries.withCores(entries.withRules(base.generate(BUS_SHAPES)));
    return new RandomNetwork(base.random, problem).generate();
  }

  /**
   * As {@link #all} or {@link #rules}, with what no model can say but a relaxation may: a limit
   * that is not the deadline, any priority, a task that is never preempted and blocks nobody, and
   * an ideal bus.
   */
  public static Problem relaxed(long seed) {
    return new RandomEntries(new SplittableRandom(~seed))
        .withRelaxations(seed % 2 == 0 ? all(seed) : rules(seed));
  }

  private Problem generate(int[][] shapes) {
    for (int k = 0; k < typeCount; k++) {
      long cost = random.nextInt(3, 8) + 4L * k;
      if (awkward) {
        cost = chance(0.15) ? 0 : 999_999_990 + cost;
      }
      builder.type(cost, chance(0.2) ? EcuType.UNLIMITED : random.nextInt(8, 15) + 3L * k);
    }
    int[] shape = shapes[random.nextInt(shapes.length)];
    for (int s = 0; s < shape.length; s++) {
      addSubsystem(s, shape[s]);
    }
    for (int t = 0; t < taskCount; t++) {
      addTask(t);
    }
    List<Integer> order = shuffled(0, taskCount);
    int hops = random.nextInt(0, Math.min(4, taskCount - 1) + 1);
    addMessages(order, hops);
    for (int c = hops == 0 ? 0 : random.nextInt(3); c > 0; c--) {
      addChain(order, hops);
    }
    List<Integer> picked = shuffled(0, taskCount);
    if (chance(0.15)) {
      builder.together(picked.subList(0, 2));
    }
    if (chance(0.3)) {
      builder.apart(picked.subList(chance(0.1) ? 0 : 1, 3));
    }
    return builder.build();
  }

  private void addSubsystem(int index, int size) {
    places.add(Place.of(index));
    List<Subsystem.ExistingEcu> existing = new ArrayList<>();
    while (existing.size() < size && chance(0.2)) {
      places.add(new Place(index, existing.size()));
      List<Integer> types = shuffled(0, typeCount).subList(0, random.nextInt(1, typeCount + 1));
      existing.add(new Subsystem.ExistingEcu("E" + index + "_" + existing.size(), types));
    }
    List<Subsystem.TypeCount> counts = new ArrayList<>();
    if (chance(0.2)) {
      int most = random.nextInt(2);
      counts.add(
          new Subsystem.TypeCount(random.nextInt(typeCount), random.nextInt(most + 1), most));
    }
    builder.add(new Subsystem("S" + index, size, existing, counts));
  }

  private void addTask(int index) {
    long period = (awkward && chance(0.6) ? 60 : PERIODS[random.nextInt(PERIODS.length)]) * scale;
    double load = random.nextDouble(0.12, 0.55) * period;
    List<Long> wcets = new ArrayList<>();
    List<Long> memories = new ArrayList<>();
    long memory = random.nextInt(1, 6);
    for (int k = 0; k < typeCount; k++) {
      long wcet = Math.max(1, Math.round(load * random.nextDouble(0.8, 1.2) / (1 + 0.6 * k)));
      if (awkward) {
        wcet = chance(0.1) ? 1 : period / random.nextInt(2, 5) + (chance(0.25) ? 1 : 0);
      }
      wcets.add(k == 1 || chance(0.9) ? wcet : Task.CANNOT_RUN);
      memories.add(chance(0.8) ? memory : memory + 1);
    }
    long deadline =
        chance(awkward ? 0.1 : 0.4) ? random.nextLong(period * 3 / 5, period + 1) : period;
    Optional<Place> on = chance(0.12) ? Optional.of(place()) : Optional.empty();
    builder.add(
        Task.plain(
            "T" + index,
            period,
            deadline,
            wcets,
            memories,
            on,
            on.isEmpty() && chance(0.12) ? List.of(place()) : List.of()));
  }

  private void addMessages(List<Integer> order, int count) {
    int slots = random.nextInt(3, 6);
    Bus can = new Bus.Can("Bus", List.of());
    Bus tdma = new Bus.Tdma("Bus", List.of(), slots, 8 * scale);
    List<Bus> buses = List.of(can, can, new Bus.TokenRing("Bus", List.of()), tdma, tdma);
    int choice = random.nextInt(buses.size() + 1);
    boolean hasSlots = choice < buses.size() && buses.get(choice) == tdma;
    if (choice < buses.size()) {
      builder.bus(buses.get(choice));
    }
    List<Integer> free = shuffled(1, slots + 1);
    for (int m = 0; m < count; m++) {
      int sender = order.get(m);
      Set<Integer> receivers = new TreeSet<>(Set.of(order.get(m + 1)));
      if (chance(0.4)) {
        receivers.add(random.nextInt(taskCount));
        receivers.remove(sender);
      }
      long period = builder.period(sender);
      long deadline = chance(0.4) ? random.nextLong(period / 2, period + 1) : period;
      List<Integer> special =
          hasSlots && m < slots && chance(0.3) ? List.of(free.get(m)) : List.of();
      boolean reserved = random.nextBoolean();
      builder.add(
          new Message(
              "M" + m,
              sender,
              List.copyOf(receivers),
              random.nextInt(2, 10) * scale,
              Message.NO_SIZE,
              deadline,
              reserved ? special : List.of(),
              reserved ? List.of() : special));
    }
  }

  private void addChain(List<Integer> order, int hops) {
    int first = random.nextInt(hops);
    int last = random.nextInt(first + 1, Math.min(hops, first + 3) + 1);
    List<Integer> path = order.subList(first, last + 1);
    long periods = path.stream().mapToLong(builder::period).sum();
    long waits = periods - builder.period(path.get(0));
    builder.chain(
        path,
        IntStream.range(first, last).boxed().toList(),
        waits + Math.round(periods * random.nextDouble(0.3, 1.1)));
  }

  private Place place() {
    return places.get(random.nextInt(places.size()));
  }

  private List<Integer> shuffled(int from, int to) {
    List<Integer> values = new ArrayList<>(IntStream.range(from, to).boxed().toList());
    Collections.shuffle(values, new Random(random.nextLong()));
    return values;
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }
}
