package org.allot.testing;

import static org.allot.testing.ReferenceResponses.ceil;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import org.allot.testing.ReferenceResponses.Load;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.EcuType;
import org.allot.timing.problem.Execution;
import org.allot.timing.problem.Frame;
import org.allot.timing.problem.Message;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Task;

/**
 * Every order and slot table of a few tasks or messages, under a second, naive statement of the
 * timing rules: a reference must not share the code that it checks. WCETs contain the reserve.
 */
public final class ReferenceTiming {
  private static final List<Long> FD_LENGTHS =
      List.of(0L, 1L, 2L, 3L, 4L, 5L, 6L, 7L, 8L, 12L, 16L, 20L, 24L, 32L, 48L, 64L);

  private final Problem problem;

  public ReferenceTiming(Problem problem) {
    this.problem = problem;
  }

  /** A message or a frame, by its index in the problem. */
  public record Traffic(boolean isFrame, int index) {}

  /** The response times, by task, of each priority order that obeys the rules of one core. */
  public Set<Map<Integer, Long>> coreOutcomes(int type, List<Integer> tasks) {
    Set<Map<Integer, Long>> outcomes = new HashSet<>();
    for (List<Integer> order : isEdf(type) ? List.of(tasks) : insertions(tasks, List.of())) {
      coreOutcome(type, order).ifPresent(outcomes::add);
    }
    return outcomes;
  }

  /** The response times by task, if this order, highest first, obeys the rules of one core. */
  public Optional<Map<Integer, Long>> coreOutcome(int type, List<Integer> order) {
    List<Integer> priorities =
        order.stream()
            .map(t -> problem.tasks().get(t).execution().priority())
            .filter(priority -> priority != Execution.ANY_PRIORITY)
            .toList();
    if (order.stream().anyMatch(t -> problem.tasks().get(t).wcet(type) == Task.CANNOT_RUN)
        || !isWithinLoad(type, order)
        || isEdf(type) && priorities.stream().anyMatch(priority -> priority > 0)
        || !priorities.equals(priorities.stream().sorted(Comparator.reverseOrder()).toList())) {
      return Optional.empty();
    }
    Map<Integer, Long> responses = new HashMap<>();
    for (int rank = order.size() - 1; rank >= 0; rank--) {
      OptionalLong response = taskResponse(type, order, rank);
      if (response.isEmpty()) {
        return Optional.empty();
      }
      responses.put(order.get(rank), response.getAsLong());
    }
    return Optional.of(responses);
  }

  /** Of one task in an order, whatever the load limit and the priorities; empty past its limit. */
  public OptionalLong taskResponse(int type, List<Integer> order, int rank) {
    List<Load> others = new ArrayList<>(order.stream().map(t -> load(type, t)).toList());
    Load own = others.remove(rank);
    return isEdf(type)
        ? ReferenceResponses.edf(own, others)
        : ReferenceResponses.fixedPriority(
            own, others.subList(0, rank), others.subList(rank, others.size()), 1);
  }

  public boolean isWithinLoad(int type, List<Integer> tasks) {
    List<Load> loads = tasks.stream().map(t -> load(type, t)).toList();
    return ReferenceResponses.compareLoad(loads, problem.ecuTypes().get(type).maxLoad()) <= 0;
  }

  private boolean isEdf(int type) {
    return problem.ecuTypes().get(type).scheduler() == EcuType.Scheduler.EDF;
  }

  private Load load(int type, int index) {
    Task task = problem.tasks().get(index);
    Execution execution = task.execution();
    long cost = ceil(task.wcet(type) * (100 + problem.reserve()), 100);
    return new Load(
        cost,
        task.period(),
        task.deadline(),
        task.limit(),
        execution.jitter(),
        execution.blocking(),
        Math.min(execution.section(), cost),
        execution.nonPreemptive());
  }

  /** The buses between two subsystems, in the order of travel; empty if there is no way. */
  public Optional<List<Integer>> route(int from, int to) {
    return route(from, to, List.of());
  }

  private Optional<List<Integer>> route(int from, int to, List<Integer> taken) {
    if (from == to) {
      return Optional.of(taken);
    }
    for (int bus = 0; bus < problem.buses().size(); bus++) {
      List<Integer> stops = problem.buses().get(bus).subsystems();
      if (stops.contains(from) && !taken.contains(bus)) {
        List<Integer> longer = new ArrayList<>(taken);
        longer.add(bus);
        for (int stop : stops) {
          Optional<List<Integer>> way = stop == from ? Optional.empty() : route(stop, to, longer);
          if (way.isPresent()) {
            return way;
          }
        }
      }
    }
    return Optional.empty();
  }

  /** The response times, by message, of each schedule that obeys the rules of one bus. */
  public Set<Map<Integer, Long>> busOutcomes(int bus, List<Integer> sent) {
    Set<Map<Integer, Long>> outcomes = new HashSet<>();
    if (sent.stream().anyMatch(m -> transmission(bus, m) == Message.NO_TRANSMISSION)) {
      return outcomes;
    }
    if (problem.buses().get(bus) instanceof Bus.Tdma tdma) {
      addSlotTables(tdma, sent, new int[tdma.slots()], 0, outcomes);
      return outcomes;
    }
    List<Traffic> messages = sent.stream().map(m -> new Traffic(false, m)).toList();
    for (List<Traffic> order : insertions(messages, frames(bus))) {
      busOutcome(bus, order).ifPresent(outcomes::add);
    }
    return outcomes;
  }

  /** The response times by message, if this order, highest first, obeys the rules of one bus. */
  public Optional<Map<Integer, Long>> busOutcome(int bus, List<Traffic> order) {
    if (problem.buses().get(bus) instanceof Bus.Can can
        && ReferenceResponses.compareLoad(loads(bus, order), can.maxLoad()) > 0) {
      return Optional.empty();
    }
    Map<Integer, Long> responses = new HashMap<>();
    for (int rank = order.size() - 1; rank >= 0; rank--) {
      OptionalLong response = busResponse(bus, order, rank);
      if (response.isEmpty()) {
        return Optional.empty();
      }
      if (!order.get(rank).isFrame()) {
        responses.put(order.get(rank).index(), response.getAsLong());
      }
    }
    return Optional.of(responses);
  }

  /** At one rank of a bus without slots, whatever the load limit; empty past the deadline. */
  public OptionalLong busResponse(int bus, List<Traffic> order, int rank) {
    List<Load> loads = loads(bus, order);
    Load own = loads.get(rank);
    if (problem.buses().get(bus) instanceof Bus.Can can) {
      List<Load> higher = loads.subList(0, rank);
      List<Load> lower = loads.subList(rank + 1, loads.size());
      return can.hasBitRate()
          ? ReferenceResponses.fixedPriority(own, higher, lower, ceil(second(), can.bitRate()))
          : ReferenceResponses.pessimisticCan(own, higher, lower);
    }
    long response = own.cost();
    if (problem.buses().get(bus) instanceof Bus.TokenRing) {
      response += loads.stream().mapToLong(Load::cost).sum();
    }
    return response <= own.limit() ? OptionalLong.of(response) : OptionalLong.empty();
  }

  /** The frames of a bus in their order of arbitration. */
  public List<Traffic> frames(int bus) {
    Comparator<Frame> arbitration =
        Comparator.comparingInt((Frame frame) -> frame.extended() ? frame.id() >> 18 : frame.id())
            .thenComparing(Frame::extended)
            .thenComparingInt(Frame::id);
    return IntStream.range(0, problem.frames().size())
        .filter(f -> problem.frames().get(f).bus() == bus)
        .boxed()
        .sorted(Comparator.comparing(f -> problem.frames().get(f), arbitration))
        .map(f -> new Traffic(true, f))
        .toList();
  }

  /** How long a message keeps a bus, or {@link Message#NO_TRANSMISSION}. */
  public long transmission(int bus, int index) {
    Message message = problem.messages().get(index);
    Bus declared = problem.buses().get(bus);
    if (declared instanceof Bus.Can can && can.hasBitRate() && message.size() != Message.NO_SIZE) {
      return frameTime(can, message.size(), can.extended(), false);
    }
    return declared instanceof Bus.Ideal ? 1 : message.transmission();
  }

  private long frameTime(Bus.Can bus, long size, boolean extended, boolean classic) {
    if (classic || !bus.hasDataRate()) {
      long bits = (extended ? 80 : 55) + 10 * size;
      return size > 8 ? Message.NO_TRANSMISSION : ceil(bits * second(), bus.bitRate());
    }
    for (long length : FD_LENGTHS) {
      if (length >= size) {
        long slow = (extended ? 56 : 32) * bus.dataRate();
        long fast = (35 + 10 * length + (length > 16 ? 5 : 0)) * bus.bitRate();
        return ceil(Math.multiplyExact(slow + fast, second()), bus.bitRate() * bus.dataRate());
      }
    }
    return Message.NO_TRANSMISSION;
  }

  private long second() {
    return 1_000_000_000 / problem.resolution().nanoseconds();
  }

  private List<Load> loads(int bus, List<Traffic> order) {
    return order.stream().map(traffic -> load(bus, traffic)).toList();
  }

  private Load load(int bus, Traffic traffic) {
    if (traffic.isFrame() && problem.buses().get(bus) instanceof Bus.Can can) {
      Frame frame = problem.frames().get(traffic.index());
      long cost = frameTime(can, frame.size(), frame.extended(), frame.classic());
      long deadline = frame.deadline();
      return new Load(cost, frame.period(), deadline, deadline, frame.jitter(), 0, cost, true);
    }
    Message message = problem.messages().get(traffic.index());
    long cost = transmission(bus, traffic.index());
    long period = problem.tasks().get(message.sender()).period();
    return new Load(cost, period, message.deadline(), message.deadline(), 0, 0, cost, true);
  }

  private void addSlotTables(
      Bus.Tdma bus, List<Integer> sent, int[] owners, int slot, Set<Map<Integer, Long>> outcomes) {
    if (slot == owners.length) {
      slotted(bus, sent, owners).ifPresent(outcomes::add);
      return;
    }
    List<Integer> candidates = new ArrayList<>();
    for (int m = 0; m < problem.messages().size(); m++) {
      if (problem.messages().get(m).slots().contains(slot + 1)) {
        candidates.add(m);
      }
    }
    if (candidates.isEmpty()) {
      candidates.add(-1);
      sent.stream()
          .filter(m -> !problem.messages().get(m).notSlots().contains(slot + 1))
          .forEach(candidates::add);
    }
    for (int owner : candidates) {
      owners[slot] = owner;
      addSlotTables(bus, sent, owners, slot + 1, outcomes);
    }
  }

  private Optional<Map<Integer, Long>> slotted(Bus.Tdma bus, List<Integer> sent, int[] owners) {
    Map<Integer, Long> responses = new HashMap<>();
    for (int slot = 0; slot < owners.length; slot++) {
      int m = owners[slot];
      if (sent.contains(m)) {
        int gap = 1;
        while (owners[(slot + gap) % owners.length] != m) {
          gap++;
        }
        Message message = problem.messages().get(m);
        long response = gap * bus.slotLength() + message.transmission();
        if (message.transmission() > bus.slotLength() || response > message.deadline()) {
          return Optional.empty();
        }
        responses.merge(m, response, Math::max);
      }
    }
    return responses.size() == sent.size() ? Optional.of(responses) : Optional.empty();
  }

  /** Every way to put the items among others that keep their order; among none, every order. */
  public static <T> List<List<T>> insertions(List<T> items, List<T> fixed) {
    if (items.isEmpty()) {
      return List.of(fixed);
    }
    List<List<T>> all = new ArrayList<>();
    for (List<T> rest : insertions(items.subList(1, items.size()), fixed)) {
      for (int position = 0; position <= rest.size(); position++) {
        List<T> order = new ArrayList<>(rest);
        order.add(position, items.get(0));
        all.add(order);
      }
    }
    return all;
  }
}
