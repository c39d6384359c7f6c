package org.allot.timing.policy;

import static org.allot.timing.policy.ResponseTimes.TOO_LATE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Execution;
import org.allot.timing.problem.Frame;
import org.allot.timing.problem.Message;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Send;

/**
 * A bus with its policy. The items are some messages, and after them the bus's frames in their
 * order of arbitration. Threads may share it.
 */
public final class Carrier {
  private final int bus;
  private final List<Integer> messages;
  private final List<Integer> frames;
  private final Policy policy;
  private final long longestFrame;

  /** For all messages, so that a message's item is its index. */
  public Carrier(Problem problem, int bus) {
    this(problem, bus, IntStream.range(0, problem.messages().size()).boxed().toList());
  }

  public Carrier(Problem problem, int bus, List<Integer> messages) {
    this.bus = bus;
    this.messages = messages;
    frames = problem.framesOn(bus);
    Bus declared = problem.buses().get(bus);
    boolean isExact = declared instanceof Bus.Can can && can.hasBitRate();
    Execution ofMessage =
        new Execution(0, 0, Execution.WHOLE, isExact, Execution.ANY_PRIORITY, false);
    Loads loads = Loads.blank(messages.size() + frames.size());
    for (int item = 0; item < messages.size(); item++) {
      int message = messages.get(item);
      long deadline = problem.messages().get(message).deadline();
      loads.set(item, problem.messagePeriod(message), deadline, deadline, ofMessage);
      long time = transmission(problem, bus, message);
      loads.costs()[item] =
          declared instanceof Bus.Tdma tdma && time > tdma.slotLength() ? 0 : time;
    }
    long longest = 0;
    for (int rank = 0; rank < frames.size(); rank++) {
      Frame frame = problem.frames().get(frames.get(rank));
      int item = messages.size() + rank;
      Execution execution =
          new Execution(frame.jitter(), 0, Execution.WHOLE, true, frames.size() - rank, false);
      loads.set(item, frame.period(), frame.deadline(), frame.deadline(), execution);
      loads.costs()[item] = frameTime(problem, frame);
      longest = Math.max(longest, loads.costs()[item]);
    }
    longestFrame = longest;
    policy = policy(problem, declared, loads, messages);
  }

  private static Policy policy(Problem problem, Bus bus, Loads loads, List<Integer> messages) {
    if (bus instanceof Bus.Can can) {
      // With a bit time for a tick, this is the exact test of Davis, Burns, Bril and Lukkien 2007.
      return can.hasBitRate()
          ? new FixedPriority(loads, can.maxLoad(), CanFrames.bitTime(can, problem.resolution()))
          : new PessimisticCan(loads, can.maxLoad());
    }
    if (bus instanceof Bus.Tdma tdma) {
      return new Tdma(
          loads, tdma, messages.stream().map(problem.messages()::get).toList(), problem.messages());
    }
    return bus instanceof Bus.TokenRing ? new TokenRing(loads) : new IdealBus(loads);
  }

  /** How long a message keeps a bus; {@link Message#NO_TRANSMISSION} if it has no time there. */
  public static long transmission(Problem problem, int bus, int message) {
    Message sent = problem.messages().get(message);
    Bus declared = problem.buses().get(bus);
    if (declared instanceof Bus.Can can && can.hasBitRate() && sent.size() != Message.NO_SIZE) {
      return CanFrames.time(can, problem.resolution(), sent.size(), can.extended(), false);
    }
    return declared instanceof Bus.Ideal ? 1 : sent.transmission();
  }

  public static long frameTime(Problem problem, Frame frame) {
    Bus.Can can = (Bus.Can) problem.buses().get(frame.bus());
    return CanFrames.time(
        can, problem.resolution(), frame.size(), frame.extended(), frame.classic());
  }

  public Policy policy() {
    return policy;
  }

  /** The frames of the problem that are the last items. */
  public List<Integer> frames() {
    return frames;
  }

  /** Empty where the bus reserves its time in advance instead. */
  public Optional<Arbitration> arbitration() {
    return policy instanceof Arbitration arbitration ? Optional.of(arbitration) : Optional.empty();
  }

  /** Whether the order of the messages matters. */
  public boolean isRanked() {
    return policy instanceof Arbitration arbitration && arbitration.isRanked();
  }

  /** Whether its sends have slots. */
  public boolean hasSlots() {
    return policy instanceof Tdma;
  }

  /** Whether a schedule that fails its test may yet hold. */
  public boolean isPessimistic() {
    return policy instanceof PessimisticCan;
  }

  /**
   * A message's response at best, among the frames alone; {@code TOO_LATE} if it is not carried.
   */
  public long leastResponse(int item) {
    return ResponseTimes.add(policy.leastResponse(item), longestFrame);
  }

  /** The items on the bus if these messages are sent: the frames, then those. */
  public int[] withFrames(int[] sent) {
    int[] items = new int[frames.size() + sent.length];
    Arrays.setAll(items, i -> i < frames.size() ? messages.size() + i : sent[i - frames.size()]);
    return items;
  }

  /** The items by priority, given one send for each message in their order. */
  public int[] order(List<Send> sends) {
    return IntStream.range(0, messages.size() + frames.size())
        .boxed()
        .sorted(
            Comparator.comparingInt(
                item ->
                    item < messages.size()
                        ? sends.get(item).framesAbove()
                        : item - messages.size()))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** The reverse of {@link #order}, for any of the messages. */
  public List<Send> sends(int[] order) {
    List<Send> sends = new ArrayList<>();
    int framesAbove = 0;
    for (int item : order) {
      if (item < messages.size()) {
        sends.add(new Send(messages.get(item), bus, framesAbove, List.of()));
      } else {
        framesAbove++;
      }
    }
    return sends;
  }

  /**
   * By item, given one send for each message in their order. Each must have a time on the bus.
   *
   * @see Arbitration#responses
   */
  public long[] responses(List<Send> sends, int patience) {
    long[] responses = new long[messages.size() + frames.size()];
    if (policy instanceof Arbitration arbitration) {
      int[] order = order(sends);
      long[] ranked = arbitration.responses(order, patience);
      for (int i = 0; i < order.length; i++) {
        responses[order[i]] = ranked[i];
      }
    } else if (policy instanceof Tdma tdma) {
      for (int item = 0; item < responses.length; item++) {
        List<Integer> slots = sends.get(item).slots();
        long response =
            slots.isEmpty() || tdma.cost(item) == 0
                ? TOO_LATE
                : tdma.response(item, Tdma.widestGap(tdma.bus, slots));
        responses[item] = response <= tdma.limit(item) * patience ? response : TOO_LATE;
      }
    }
    return responses;
  }

  /**
   * Reserved time gives responses in steps: this is the latest of them within the limit, or 0 if
   * there is none. Under arbitration it is the limit.
   */
  public long latestResponse(int item, long limit) {
    if (policy instanceof Tdma tdma) {
      int gap = tdma.affordableGap(item, limit);
      return gap == 0 ? 0 : tdma.response(item, gap);
    }
    return limit;
  }

  /** A quick test of messages within limits of their own; false proves that they do not fit. */
  public boolean mayFit(int[] sent, IntToLongFunction limits) {
    double share = 0;
    for (int item : sent) {
      share +=
          policy instanceof Tdma tdma
              ? tdma.share(item, limits.applyAsLong(item))
              : policy.share(item);
    }
    return share < 1 + 1e-9;
  }

  /**
   * A schedule in which the messages meet the given limits, and the frames their deadlines. Empty
   * proves that there is none, unless the budget ran out.
   */
  public Optional<List<Send>> schedule(int[] sent, IntToLongFunction limits, Budget budget) {
    if (Arrays.stream(sent).anyMatch(item -> leastResponse(item) > limits.applyAsLong(item))) {
      return Optional.empty();
    }
    if (policy instanceof Tdma tdma) {
      int[] gaps =
          Arrays.stream(sent)
              .map(item -> tdma.affordableGap(item, limits.applyAsLong(item)))
              .toArray();
      return new SlotTable(tdma, sent, gaps, budget)
          .find()
          .map(
              slots ->
                  IntStream.range(0, sent.length)
                      .mapToObj(i -> new Send(messages.get(sent[i]), bus, 0, slots.get(i)))
                      .toList());
    }
    int[] items =
        withFrames(
            Arrays.stream(sent)
                .boxed()
                .sorted(Comparator.comparingLong(limits::applyAsLong))
                .mapToInt(Integer::intValue)
                .toArray());
    Ranking ranking = arbitration().orElseThrow().ranking();
    ranking.reset(items, items.length, items.length);
    int left =
        ranking.peel(
            item -> item < messages.size() ? limits.applyAsLong(item) : policy.limit(item));
    budget.spend(ranking.takeWork());
    Arrays.setAll(items, ranking::item);
    return left == 0 ? Optional.of(sends(items)) : Optional.empty();
  }
}
