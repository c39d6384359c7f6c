package org.allot.optimizer.thesis.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.allot.timing.policy.Arbitration;
import org.allot.timing.policy.Carrier;
import org.allot.timing.policy.Cores;
import org.allot.timing.policy.ResponseTimes;
import org.allot.timing.problem.Chain;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.EcuType;
import org.allot.timing.problem.Group;
import org.allot.timing.problem.Message;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Task;

/**
 * A problem as the master sees it (4.2). Its <em>blocks</em> are the subsystems and, if a message
 * can use it, the bus. Its <em>elements</em>, the things with a response time, are the tasks and
 * after them the messages. Its <em>groups</em> are the tasks that have to share a subsystem. Its
 * WCETs contain the reserve.
 */
public final class Decomposition {
  private final Problem problem;
  private final List<Arbitration> cores;
  private final Optional<Carrier> carrier;
  private final List<List<Integer>> apart;

  /** By type, the tasks that it can run if it runs nothing else. */
  private final List<BitSet> fitting;

  private final long[] leastResponses;
  private final long[] waits;
  private final BitSet chained = new BitSet();
  private final BitSet talkingGroups = new BitSet();
  private final List<Hop> hops = new ArrayList<>();
  private final List<List<Hop>> hopsOfChain = new ArrayList<>();
  private final TiedGroups groups;
  private final boolean hasBus;
  private final double costUnit;

  /** For a problem with no entry that is {@link org.allot.optimizer.Unsupported}. */
  public Decomposition(Problem given) {
    problem = given.withReserveApplied();
    cores = coresWithin(problem.tasks().stream().mapToLong(Task::limit).toArray());
    carrier = problem.buses().isEmpty() ? Optional.empty() : Optional.of(new Carrier(problem, 0));
    apart = problem.groupsOf(Group.Kind.APART);
    fitting = IntStream.range(0, cores.size()).mapToObj(this::fittingAlone).toList();
    int tasks = problem.tasks().size();
    int messages = problem.messages().size();
    leastResponses = new long[tasks + messages];
    Arrays.setAll(leastResponses, e -> e < tasks ? leastWcet(e) : aloneOnTheBus(e - tasks));
    waits = new long[problem.chains().size()];
    for (int c = 0; c < waits.length; c++) {
      // Each task but the first can just miss its input.
      waits[c] =
          problem.chains().get(c).tasks().stream()
              .skip(1)
              .mapToLong(task -> problem.tasks().get(task).period())
              .reduce(0, ResponseTimes::add);
      addHops(c);
    }
    groups = new TiedGroups(problem, ties(), this::mayHost);
    for (Message message : problem.messages()) {
      talkingGroups.set(groups.of(message.sender()));
      message.receivers().forEach(receiver -> talkingGroups.set(groups.of(receiver)));
    }
    hasBus = IntStream.range(0, messages).anyMatch(this::canBeSent);
    costUnit = problem.ecuTypes().stream().mapToLong(EcuType::cost).reduce(1, Math::max);
  }

  /** By type, the policy of its core when the tasks have these limits. */
  List<Arbitration> coresWithin(long[] limits) {
    long[][] wcets = new long[problem.ecuTypes().size()][];
    Arrays.setAll(
        wcets, type -> problem.tasks().stream().mapToLong(task -> task.wcet(type)).toArray());
    return Cores.policies(problem, wcets, limits);
  }

  private BitSet fittingAlone(int type) {
    BitSet tasks = new BitSet();
    for (int index = 0; index < taskCount(); index++) {
      Task task = problem.tasks().get(index);
      tasks.set(
          index,
          task.runsOn(type)
              && task.memory(type) <= problem.ecuTypes().get(type).memory()
              && core(type).isWithinLoad(new int[] {index}, 1));
    }
    return tasks;
  }

  private long leastWcet(int task) {
    return IntStream.range(0, problem.ecuTypes().size())
        .filter(type -> fits(task, type))
        .mapToLong(problem.tasks().get(task)::wcet)
        .min()
        .orElse(ResponseTimes.TOO_LATE);
  }

  private long aloneOnTheBus(int message) {
    return carrier.map(bus -> bus.leastResponse(message)).orElse(ResponseTimes.TOO_LATE);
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
    List<List<Integer>> ties = new ArrayList<>(problem.groupsOf(Group.Kind.TOGETHER));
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

  /** The policy of a type's core, whose items are the tasks. */
  public Arbitration core(int type) {
    return cores.get(type);
  }

  /** The bus, whose items are the messages. There is one if any message {@link #canBeSent}. */
  public Carrier carrier() {
    return carrier.orElseThrow();
  }

  /** The sets of tasks that need different subsystems. */
  public List<List<Integer>> apart() {
    return apart;
  }

  public TiedGroups groups() {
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
    return fitting.get(type).get(task);
  }

  /** Whether the ECU could run the task if it ran nothing else. */
  public boolean mayHost(Ecu ecu, int task) {
    return fits(task, ecu.type())
        && problem.tasks().get(task).isAllowedOn(ecu.subsystem(), ecu.existingEcu());
  }

  /** The response times of an ECU's tasks in their order. */
  public long[] responses(Ecu ecu) {
    return core(ecu.type())
        .responses(ecu.tasks().stream().mapToInt(Integer::intValue).toArray(), 1);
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
   * The time that a chain has to spare, negative if it is late. Unlike {@link
   * org.allot.timing.analysis.Latency}, this serves while some tasks have no subsystem yet.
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
    return IntStream.range(0, problem.ecuTypes().size())
        .filter(type -> fits(index, type))
        .mapToDouble(type -> problem.ecuTypes().get(type).cost() * core(type).share(index))
        .min()
        .orElse(0);
  }
}
