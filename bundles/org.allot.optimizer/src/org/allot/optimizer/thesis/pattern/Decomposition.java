package org.allot.optimizer.thesis.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.allot.timing.analysis.Latency;
import org.allot.timing.policy.ResponseTimes;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Chain;
import org.allot.timing.problem.EcuType;
import org.allot.timing.problem.Message;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Send;
import org.allot.timing.problem.Task;

/**
 * A problem as the master sees it (4.2). Its <em>blocks</em> are the subsystems and, if a message
 * can use it, the bus. Its <em>elements</em>, the things with a response time, are the tasks and
 * after them the messages. Its <em>groups</em> are the tasks that have to share a subsystem.
 */
public final class Decomposition {
  private final Problem problem;
  private final long[] leastResponses;
  private final long[] waits;
  private final BitSet chained = new BitSet();
  private final BitSet talkingGroups = new BitSet();
  private final List<Hop> hops = new ArrayList<>();
  private final List<List<Hop>> hopsOfChain = new ArrayList<>();
  private final Groups groups;
  private final boolean hasBus;
  private final double costUnit;

  public Decomposition(Problem problem) {
    this.problem = problem;
    int tasks = problem.tasks().size();
    int messages = problem.messages().size();
    leastResponses = new long[tasks + messages];
    Arrays.setAll(leastResponses, e -> e < tasks ? leastWcet(e) : aloneOnTheBus(e - tasks));
    waits = new long[problem.chains().size()];
    int[] oneHome = new int[tasks];
    long[] instant = new long[tasks + messages];
    for (int c = 0; c < waits.length; c++) {
      waits[c] = Latency.of(problem, problem.chains().get(c), oneHome, instant, instant).total();
      addHops(c);
    }
    groups = new Groups(problem, ties());
    for (Message message : problem.messages()) {
      talkingGroups.set(groups.of(message.sender()));
      message.receivers().forEach(receiver -> talkingGroups.set(groups.of(receiver)));
    }
    hasBus = IntStream.range(0, messages).anyMatch(this::canBeSent);
    costUnit = problem.ecuTypes().stream().mapToLong(EcuType::cost).reduce(1, Math::max);
  }

  private long leastWcet(int task) {
    return IntStream.range(0, problem.ecuTypes().size())
        .filter(type -> fits(task, type))
        .mapToLong(problem.tasks().get(task)::wcet)
        .min()
        .orElse(ResponseTimes.TOO_LATE);
  }

  private long aloneOnTheBus(int message) {
    if (problem.bus() instanceof Bus.Tdma tdma) {
      return ResponseTimes.onTdma(tdma, problem.messages().get(message).transmission(), 1);
    }
    return ResponseTimes.ofMessages(problem, List.of(new Send(message, List.of())))[0];
  }

  private void addHops(int index) {
    Chain chain = problem.chains().get(index);
    int first = hops.size();
    chain.tasks().forEach(chained::set);
    for (int i = 0; i < chain.messages().size(); i++) {
      int message = chain.messages().get(i);
      hops.add(
          new Hop(hops.size(), index, chain.tasks().get(i), message, chain.tasks().get(i + 1)));
      chained.set(elementOf(message), canBeSent(message));
    }
    hopsOfChain.add(List.copyOf(hops.subList(first, hops.size())));
  }

  /** Beside {@code together}: the ends of a message or of a hop that cannot afford the bus. */
  private List<List<Integer>> ties() {
    List<List<Integer>> ties = new ArrayList<>(problem.together());
    for (int m = 0; m < problem.messages().size(); m++) {
      Message message = problem.messages().get(m);
      if (!canBeSent(m)) {
        message.receivers().forEach(receiver -> ties.add(List.of(message.sender(), receiver)));
      }
    }
    for (int c = 0; c < waits.length; c++) {
      long slack = localSlack(c);
      for (Hop hop : hopsOf(c)) {
        if (leastDelay(hop) > slack) {
          ties.add(List.of(hop.sender(), hop.receiver()));
        }
      }
    }
    return ties;
  }

  public Problem problem() {
    return problem;
  }

  public Groups groups() {
    return groups;
  }

  public int taskCount() {
    return problem.tasks().size();
  }

  public int elementCount() {
    return leastResponses.length;
  }

  public int elementOf(int message) {
    return taskCount() + message;
  }

  public int blockCount() {
    return busBlock() + (hasBus ? 1 : 0);
  }

  /** The block after those of the subsystems. */
  public int busBlock() {
    return problem.subsystems().size();
  }

  /** The cost that counts as 1 in the LP and the MILPs. */
  public double costUnit() {
    return costUnit;
  }

  /** Whether an ECU of the type can run the task if it runs nothing else. */
  public boolean fits(int task, int type) {
    return Processors.fitsAlone(problem, task, type);
  }

  public boolean canBeSent(int message) {
    return leastResponses[elementOf(message)] <= problem.messages().get(message).deadline();
  }

  /** The response time of an element that nothing delays. */
  public long leastResponse(int element) {
    return leastResponses[element];
  }

  public long[] leastResponses() {
    return leastResponses.clone();
  }

  /** Whether the element's response time can count in a chain. */
  public boolean isChained(int element) {
    return chained.get(element);
  }

  /** Whether the task's group has no messages, so that no pattern suffers by losing it. */
  public boolean isSilent(int task) {
    return !talkingGroups.get(groups.of(task));
  }

  public List<Hop> hops() {
    return hops;
  }

  public List<Hop> hopsOf(int chain) {
    return hopsOfChain.get(chain);
  }

  /** The least time that a hop adds to its chain by crossing. */
  public long leastDelay(Hop hop) {
    return delay(hop, leastResponses);
  }

  private long delay(Hop hop, long[] responses) {
    return ResponseTimes.add(
        problem.messagePeriod(hop.message()), responses[elementOf(hop.message())]);
  }

  /** The time that a chain has to spare if no hop crosses and nothing delays its tasks. */
  public long localSlack(int chain) {
    return slack(chain, hop -> false, leastResponses);
  }

  /**
   * The time that a chain has to spare, negative if it is late. Unlike {@link Latency}, this serves
   * while some tasks have no subsystem yet.
   */
  public long slack(int chain, Predicate<Hop> crosses, long[] responses) {
    long latency = waits[chain];
    for (int task : problem.chains().get(chain).tasks()) {
      latency = ResponseTimes.add(latency, responses[task]);
    }
    for (Hop hop : hopsOf(chain)) {
      if (crosses.test(hop)) {
        latency = ResponseTimes.add(latency, delay(hop, responses));
      }
    }
    return problem.chains().get(chain).deadline() - latency;
  }

  /** The least that the task's share of an ECU's time costs. No allocation beats their sum. */
  public double fluidCost(int index) {
    Task task = problem.tasks().get(index);
    return IntStream.range(0, problem.ecuTypes().size())
        .filter(type -> fits(index, type))
        .mapToDouble(
            type -> (double) problem.ecuTypes().get(type).cost() * task.wcet(type) / task.period())
        .min()
        .orElse(0);
  }
}
