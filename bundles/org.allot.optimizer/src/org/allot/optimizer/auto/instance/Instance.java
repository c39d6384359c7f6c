package org.allot.optimizer.auto.instance;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntToLongFunction;
import org.allot.timing.policy.ResponseTimes;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Message;
import org.allot.timing.problem.Problem;

/**
 * A presolved problem in arrays, for inner loops. It has exactly the valid allocations of its
 * problem. Threads share it, and nobody writes to its arrays.
 */
public final class Instance {
  public final Problem problem;
  public final Sites sites;
  public final int tasks;
  public final int types;
  public final int subsystems;
  public final long[] costs;
  public final long[] capacities;
  public final long[] periods;

  /** Tightened by the chains. */
  public final long[] deadlines;

  /** By type and task; 0 where the type cannot run the task. */
  public final long[][] wcets;

  /** By type and task. */
  public final long[][] memories;

  /** A task's position in deadline-monotonic order. */
  public final int[] ranks;

  /** Tasks of one group share a subsystem. Groups are numbered like their representative task. */
  public final int[] groupOfTask;

  public final int[][] membersOfGroup;

  /** The groups that must be in another subsystem. */
  public final int[][] rivalsOfGroup;

  /** The sender, then the receivers. */
  public final int[][] endsOfMessage;

  public final int[][] messagesOfTask;

  /** A chain is listed once for each time that it passes through the task. */
  public final int[][] chainsOfTask;

  public final int[][] tasksOfChain;
  public final int[][] messagesOfChain;

  /** What a chain's deadline leaves after the periods of its later tasks. */
  public final long[] chainBudgets;

  public final Strands strands;
  public final long[] transmissions;
  public final long[] messageDeadlines;
  public final long[] messagePeriods;

  private final BitSet[] sitesOfTask;
  private final boolean contradictory;

  public Instance(Problem problem, boolean derive) {
    this.problem = problem;
    sites = new Sites(problem);
    tasks = problem.tasks().size();
    types = problem.ecuTypes().size();
    subsystems = problem.subsystems().size();
    Presolve presolve = new Presolve(problem, sites, derive);
    deadlines = presolve.deadlines;
    sitesOfTask = presolve.sitesOfTask;
    costs = longs(types, k -> problem.ecuTypes().get(k).cost());
    capacities = longs(types, k -> problem.ecuTypes().get(k).memory());
    periods = longs(tasks, t -> problem.tasks().get(t).period());
    wcets = new long[types][];
    memories = new long[types][];
    for (int k = 0; k < types; k++) {
      int type = k;
      wcets[k] = longs(tasks, t -> presolve.runs(t, type) ? problem.tasks().get(t).wcet(type) : 0);
      memories[k] = longs(tasks, t -> problem.tasks().get(t).memory(type));
    }
    contradictory = presolve.isContradictory();
    ranks = Indices.inverse(Indices.sortedBy(tasks, t -> deadlines[t]));
    groupOfTask = new int[tasks];
    Arrays.setAll(groupOfTask, presolve::root);
    membersOfGroup = Indices.transpose(tasks, tasks, t -> new int[] {groupOfTask[t]});
    rivalsOfGroup = rivals(contradictory ? List.of() : problem.apart());
    int messages = problem.messages().size();
    endsOfMessage = new int[messages][];
    Arrays.setAll(endsOfMessage, m -> ends(problem.messages().get(m)));
    messagesOfTask = Indices.transpose(messages, tasks, m -> endsOfMessage[m]);
    transmissions = longs(messages, m -> problem.messages().get(m).transmission());
    messageDeadlines = longs(messages, m -> problem.messages().get(m).deadline());
    messagePeriods = longs(messages, problem::messagePeriod);
    int chains = problem.chains().size();
    tasksOfChain = new int[chains][];
    messagesOfChain = new int[chains][];
    Arrays.setAll(tasksOfChain, c -> Indices.toArray(problem.chains().get(c).tasks()));
    Arrays.setAll(messagesOfChain, c -> Indices.toArray(problem.chains().get(c).messages()));
    chainsOfTask = Indices.transpose(chains, tasks, c -> tasksOfChain[c]);
    chainBudgets = longs(chains, this::budget);
    strands = new Strands(this);
  }

  /** Whether presolving has proven that no allocation exists. */
  public boolean isContradictory() {
    return contradictory;
  }

  public boolean runs(int task, int type) {
    return wcets[type][task] != 0;
  }

  public boolean admits(int task, int site) {
    return sitesOfTask[task].get(site);
  }

  public boolean mayLiveIn(int task, int subsystem) {
    int site = sitesOfTask[task].nextSetBit(sites.firstOf(subsystem));
    return site >= 0 && site < sites.firstOf(subsystem + 1);
  }

  /** The sites that admit a task. */
  public BitSet sitesOf(int task) {
    return sitesOfTask[task];
  }

  /** The response of a message that has the bus to itself. */
  public static long leastResponse(Problem problem, int message) {
    long transmission = problem.messages().get(message).transmission();
    if (problem.bus() instanceof Bus.Tdma tdma) {
      return ResponseTimes.onTdma(tdma, transmission, 1);
    }
    return problem.bus() instanceof Bus.None ? ResponseTimes.TOO_LATE : 2 * transmission;
  }

  /** The least that a hop adds to its chain if it crosses the bus. */
  public long crossingDelay(int chain, int hop) {
    int message = messagesOfChain[chain][hop];
    return ResponseTimes.add(messagePeriods[message], leastResponse(problem, message));
  }

  private long budget(int chain) {
    long waits = 0;
    for (int i = 1; i < tasksOfChain[chain].length; i++) {
      waits = ResponseTimes.add(waits, periods[tasksOfChain[chain][i]]);
    }
    return Math.max(0, problem.chains().get(chain).deadline() - waits);
  }

  private static int[] ends(Message message) {
    Set<Integer> ends = new LinkedHashSet<>(List.of(message.sender()));
    ends.addAll(message.receivers());
    return Indices.toArray(ends);
  }

  private int[][] rivals(List<List<Integer>> apart) {
    Map<Integer, Set<Integer>> rivals = new HashMap<>();
    for (List<Integer> group : apart) {
      for (int task : group) {
        Set<Integer> own = rivals.computeIfAbsent(groupOfTask[task], key -> new TreeSet<>());
        group.forEach(other -> own.add(groupOfTask[other]));
        own.remove(groupOfTask[task]);
      }
    }
    int[][] result = new int[tasks][];
    Arrays.setAll(result, group -> Indices.toArray(rivals.getOrDefault(group, Set.of())));
    return result;
  }

  private static long[] longs(int size, IntToLongFunction value) {
    long[] values = new long[size];
    Arrays.setAll(values, value);
    return values;
  }
}
