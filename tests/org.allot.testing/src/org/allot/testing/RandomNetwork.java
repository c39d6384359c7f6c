package org.allot.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Chain;
import org.allot.timing.problem.Frame;
import org.allot.timing.problem.Limits;
import org.allot.timing.problem.Message;
import org.allot.timing.problem.Place;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Task;

/** Replaces the bus of a problem with a forest of buses that have traffic of their own. */
final class RandomNetwork {
  /** The unit of the problem's times, which brings them close to those of CAN frames. */
  static final long UNIT = 20;

  private static final long[] FRAME_PERIODS = {400, 600, 1000, 2000};
  private static final int[] SIZES = {0, 1, 2, 4, 6, 8, 8, 11, 20, 64};

  private final SplittableRandom random;
  private final Problem problem;
  private final List<Bus> buses = new ArrayList<>();
  private final List<Frame> frames = new ArrayList<>();

  RandomNetwork(SplittableRandom random, Problem problem) {
    this.random = random;
    this.problem = problem;
  }

  static Message withoutSlots(Message message) {
    return new Message(
        message.name(),
        message.sender(),
        message.receivers(),
        message.transmission(),
        message.size(),
        message.deadline(),
        List.of(),
        List.of());
  }

  Problem generate() {
    List<List<Integer>> stops = new ArrayList<>();
    for (int s = 1; s < problem.subsystems().size(); s++) {
      if (s > 1 && chance(0.25)) {
        stops.get(random.nextInt(stops.size())).add(s);
      } else if (s == 1 || chance(0.9)) {
        stops.add(new ArrayList<>(List.of(random.nextInt(s), s)));
      }
    }
    stops.forEach(this::addBus);
    if (chance(0.08)) {
      addCan(List.of());
    }
    List<Bus> slotted = buses.stream().filter(Bus.Tdma.class::isInstance).toList();
    int slots = slotted.size() == 1 && slotted.get(0) instanceof Bus.Tdma tdma ? tdma.slots() : 0;
    List<Message> messages = new ArrayList<>();
    for (Message message : problem.messages()) {
      messages.add(resized(message, messages.size() < slots ? slots - messages.size() : 0));
    }
    return problem
        .withTasks(problem.tasks().stream().map(this::pinned).toList())
        .withNetwork(buses, messages, frames)
        .withConstraints(problem.chains().stream().map(this::widened).toList(), problem.groups());
  }

  private void addBus(List<Integer> stops) {
    String name = "B" + buses.size();
    switch (random.nextInt(8)) {
      case 0 -> buses.add(new Bus.TokenRing(name, stops));
      case 1 -> buses.add(new Bus.Tdma(name, stops, random.nextInt(3, 6), 8 * UNIT));
      case 2 ->
          buses.add(new Bus.Can(name, stops, Bus.Can.NO_RATE, Bus.Can.NO_RATE, false, maxLoad()));
      default -> addCan(stops);
    }
  }

  private void addCan(List<Integer> stops) {
    int bus = buses.size();
    boolean isFd = chance(0.4);
    long bitRate = chance(0.6) ? 1_000_000 : chance(0.5) ? 800_000 : 500_000;
    long dataRate = isFd ? random.nextInt(2, 6) * 1_000_000L : Bus.Can.NO_RATE;
    buses.add(new Bus.Can("B" + bus, stops, bitRate, dataRate, chance(0.2), maxLoad()));
    // Close identifiers crowd the gaps; they descend, so that the order of the list is no help.
    int id = 12;
    for (int count = random.nextInt(stops.isEmpty() ? 1 : 0, 4); count > 0; count--) {
      id -= random.nextInt(1, 5);
      boolean extended = chance(0.2);
      boolean classic = isFd && chance(0.3);
      long period = FRAME_PERIODS[random.nextInt(FRAME_PERIODS.length)];
      frames.add(
          new Frame(
              "F" + frames.size(),
              bus,
              extended ? (id + random.nextInt(2) << 18) + id : id,
              extended,
              classic,
              period,
              chance(0.25) ? random.nextLong(period * 2 / 3, period + 1) : period,
              chance(0.2) ? random.nextLong(1, period / 5) : 0,
              isFd && !classic ? SIZES[random.nextInt(SIZES.length)] : random.nextInt(9)));
    }
  }

  private int maxLoad() {
    return chance(0.2) ? 5 * random.nextInt(6, 18) : Limits.FULL_LOAD;
  }

  /** The slot, unless it is 0, may be reserved for the message or forbidden to it. */
  private Message resized(Message message, int slot) {
    boolean hasSize = chance(0.6);
    List<Integer> special = slot > 0 && chance(0.3) ? List.of(slot) : List.of();
    boolean reserved = random.nextBoolean();
    return new Message(
        message.name(),
        message.sender(),
        message.receivers(),
        hasSize && chance(0.25) ? Message.NO_TRANSMISSION : message.transmission(),
        hasSize ? SIZES[random.nextInt(SIZES.length)] : Message.NO_SIZE,
        message.deadline(),
        reserved ? special : List.of(),
        reserved ? List.of() : special);
  }

  /** Pins keep tasks from gathering in one subsystem, where they would need no bus. */
  private Task pinned(Task task) {
    return task.on().isEmpty() && task.notOn().isEmpty() && chance(0.3)
        ? task.withPlaces(
            Optional.of(Place.of(random.nextInt(problem.subsystems().size()))), List.of())
        : task;
  }

  /** With room for some gateways. */
  private Chain widened(Chain chain) {
    long deadline = Math.round(chain.deadline() * random.nextDouble(1, 1.8));
    return new Chain(chain.name(), chain.tasks(), chain.messages(), deadline);
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }
}
