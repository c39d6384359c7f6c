package org.allot.optimizer.auto.instance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.allot.optimizer.Moves;
import org.allot.timing.policy.Arbitration;
import org.allot.timing.policy.Cores;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Group;
import org.allot.timing.problem.Place;
import org.allot.timing.problem.Problem;

/**
 * A presolved problem in arrays, for inner loops. It has the valid allocations of its problem, but
 * for those with a type that another replaces at no more cost. Threads share it, and nobody writes
 * to its arrays.
 */
public final class Instance {
  /** With the reserve in its WCETs. */
  public final Problem problem;

  public final TypeDominance dominance;
  public final Sites sites;
  public final Topology topology;
  public final int tasks;
  public final int types;
  public final int subsystems;

  /** By type. No ECU needs more cores than there are tasks. */
  public final int[] cores;

  public final long[] costs;
  public final long[] capacities;
  public final Arbitration[] policies;

  public final long[] periods;

  /** The latest responses, tightened by the chains. */
  public final long[] limits;

  /** By type and task; 0 where the type cannot run the task. */
  public final long[][] wcets;

  /** By type and task. */
  public final long[][] memories;

  public final Ties subsystemTies;
  public final Ties ecuTies;
  public final Ties coreTies;

  public final int[][] messagesOfTask;

  /** The chains that count a task's response, which none does under {@code let}; once per pass. */
  public final int[][] chainsOfTask;

  public final int[][] tasksOfChain;
  public final int[][] messagesOfChain;

  /** What a chain's deadline leaves for the responses that it counts, and for the buses. */
  public final long[] chainBudgets;

  public final ChainPaths paths;

  private final BitSet[] sitesOfTask;
  private final boolean contradictory;

  public Instance(Problem stated, boolean derive) {
    problem = stated.withReserveApplied();
    dominance = new TypeDominance(problem, derive);
    sites = new Sites(problem, dominance);
    topology = new Topology(problem);
    tasks = problem.tasks().size();
    types = problem.ecuTypes().size();
    subsystems = problem.subsystems().size();
    Presolve presolve = new Presolve(problem, sites, topology, derive);
    limits = presolve.limits;
    sitesOfTask = presolve.sitesOfTask;
    cores =
        problem.ecuTypes().stream()
            .mapToInt(type -> Math.max(1, Math.min(tasks, type.cores())))
            .toArray();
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
    policies = Cores.policies(problem, wcets, limits).toArray(Arbitration[]::new);
    subsystemTies = new Ties(presolve.parties, Ties.separated(problem, Group.Scope.SUBSYSTEM));
    ecuTies = Ties.of(problem, Group.Scope.ECU);
    coreTies = Ties.of(problem, Group.Scope.CORE);
    messagesOfTask = Indices.transpose(topology.messages(), tasks, m -> topology.endsOfMessage[m]);
    int chains = problem.chains().size();
    tasksOfChain = new int[chains][];
    messagesOfChain = new int[chains][];
    Arrays.setAll(tasksOfChain, c -> Indices.toArray(problem.chains().get(c).tasks()));
    Arrays.setAll(messagesOfChain, c -> Indices.toArray(problem.chains().get(c).messages()));
    chainsOfTask =
        Indices.transpose(
            chains, tasks, c -> Arrays.stream(tasksOfChain[c]).filter(t -> !isLet(t)).toArray());
    chainBudgets = presolve.chainBudgets;
    paths = new ChainPaths(this);
    contradictory =
        presolve.isContradictory()
            || Stream.of(subsystemTies, ecuTies, coreTies).anyMatch(ties -> ties.areContradictory)
            || !topology.framesHold();
  }

  /** Whether presolving has proven that no allocation exists. */
  public boolean isContradictory() {
    return contradictory;
  }

  public boolean hasChains() {
    return chainBudgets.length > 0;
  }

  /** Whether it matters to other tasks which subsystem one is in. */
  public boolean subsystemsMatter() {
    return subsystems > 1 && (topology.messages() > 0 || subsystemTies.exist);
  }

  public boolean isLet(int task) {
    return problem.tasks().get(task).execution().let();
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

  /** The subsystems that a task may be in. */
  public BitSet homesOf(int task) {
    BitSet homes = new BitSet();
    sitesOfTask[task].stream().forEach(site -> homes.set(sites.get(site).subsystem()));
    return homes;
  }

  /** The sites that admit a task. */
  public BitSet sitesOf(int task) {
    return sitesOfTask[task];
  }

  /** By type, the cores of so many ECUs. */
  public int[] coresOf(int[] counts) {
    return IntStream.range(0, types).map(type -> counts[type] * cores[type]).toArray();
  }

  /** For each core of ECUs with these types, its ECU. */
  public int[] ecuOfCore(int[] typeOfEcu) {
    int[] ecus = new int[Arrays.stream(typeOfEcu).map(type -> cores[type]).sum()];
    for (int ecu = 0, core = 0; ecu < typeOfEcu.length; core += cores[typeOfEcu[ecu++]]) {
      Arrays.fill(ecus, core, core + cores[typeOfEcu[ecu]], ecu);
    }
    return ecus;
  }

  /** What {@link Moves#placeOf} says of ECUs on these sites. */
  public List<Place> places(int[] siteOfEcu) {
    return Arrays.stream(siteOfEcu)
        .mapToObj(sites::get)
        .map(
            site ->
                site.isExisting()
                    ? new Place(site.subsystem(), site.existingEcu())
                    : Place.of(site.subsystem()))
        .toList();
  }

  /** ECUs without names, given the tasks of all their cores in the order of {@link #ecuOfCore}. */
  public List<Ecu> ecus(int[] siteOfEcu, int[] typeOfEcu, List<List<Integer>> tasksOfCore) {
    List<Ecu> ecus = new ArrayList<>();
    for (int ecu = 0, core = 0; ecu < typeOfEcu.length; core += cores[typeOfEcu[ecu++]]) {
      Sites.Site site = sites.get(siteOfEcu[ecu]);
      List<List<Integer>> busy =
          tasksOfCore.subList(core, core + cores[typeOfEcu[ecu]]).stream()
              .filter(own -> !own.isEmpty())
              .sorted(Comparator.comparing(Collections::min))
              .toList();
      ecus.add(new Ecu("", site.subsystem(), site.existingEcu(), typeOfEcu[ecu], busy));
    }
    return ecus;
  }

  private static long[] longs(int size, IntToLongFunction value) {
    long[] values = new long[size];
    Arrays.setAll(values, value);
    return values;
  }
}
