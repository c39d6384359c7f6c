package org.allot.optimizer.auto.instance;

import static org.allot.timing.policy.ResponseTimes.TOO_LATE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.allot.optimizer.search.DisjointSets;
import org.allot.timing.policy.ResponseTimes;
import org.allot.timing.problem.Chain;
import org.allot.timing.problem.EcuType;
import org.allot.timing.problem.Group;
import org.allot.timing.problem.Limits;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Task;

/**
 * Derives what every valid allocation obeys: limits on responses from the slack of chains, tasks
 * that must share a subsystem, and the sites and types left to each task. Deadlines stay as they
 * are.
 */
final class Presolve {
  /** Each round is sound by itself; later ones rarely add anything. */
  private static final int MOST_ROUNDS = 10;

  /** Between more pairs of subsystems, a hop counts with the quickest bus of all. */
  private static final int MOST_PAIRS = 64;

  final long[] limits;
  final BitSet[] sitesOfTask;

  /** The tasks that share a subsystem. */
  final DisjointSets parties;

  /** Negative for a chain that misses its deadline anyway. */
  final long[] chainBudgets;

  private final Problem problem;
  private final Sites sites;
  private final Topology topology;
  private final BitSet[] sitesOfType;
  private final long[] leastResponses;
  private final List<List<Integer>> apart;
  private final Ties ecuTies;
  private boolean contradictory;
  private boolean changed;

  /** Without {@code derive}, it only restates the groups, {@code on} and {@code notOn}. */
  Presolve(Problem problem, Sites sites, Topology topology, boolean derive) {
    this.problem = problem;
    this.sites = sites;
    this.topology = topology;
    limits = problem.tasks().stream().mapToLong(Task::limit).toArray();
    sitesOfTask = problem.tasks().stream().map(this::admitted).toArray(BitSet[]::new);
    parties = Ties.parties(problem, Group.Scope.SUBSYSTEM);
    apart = Ties.separated(problem, Group.Scope.SUBSYSTEM);
    ecuTies = Ties.of(problem, Group.Scope.ECU);
    chainBudgets = problem.chains().stream().mapToLong(this::budget).toArray();
    leastResponses = new long[limits.length];
    sitesOfType = new BitSet[problem.ecuTypes().size()];
    for (int type = 0; type < sitesOfType.length; type++) {
      sitesOfType[type] = new BitSet();
      for (int site = 0; site < sites.count(); site++) {
        sitesOfType[type].set(site, sites.get(site).types().get(type));
      }
    }
    contradictory = Arrays.stream(chainBudgets).anyMatch(budget -> budget < 0);
    if (derive) {
      derive();
    }
  }

  boolean isContradictory() {
    return contradictory;
  }

  boolean runs(int t, int type) {
    Task task = problem.tasks().get(t);
    EcuType ecu = problem.ecuTypes().get(type);
    return task.runsOn(type)
        && problem.honoursPriority(type, t)
        && leastResponse(task, type) <= limits[t]
        && task.wcet(type) * Limits.FULL_LOAD <= task.period() * ecu.maxLoad()
        && task.memory(type) <= ecu.memory()
        && sitesOfTask[t].intersects(sitesOfType[type]);
  }

  private static long leastResponse(Task task, int type) {
    return task.execution().jitter() + task.execution().blocking() + task.wcet(type);
  }

  private long budget(Chain chain) {
    long fixed = 0;
    for (int i = 0; i < chain.tasks().size(); i++) {
      Task task = problem.tasks().get(chain.tasks().get(i));
      fixed =
          ResponseTimes.add(
              fixed, (i > 0 ? task.period() : 0) + (task.execution().let() ? task.deadline() : 0));
    }
    return Math.max(-1, chain.deadline() - fixed);
  }

  private BitSet admitted(Task task) {
    BitSet admitted = new BitSet();
    if (task.on().isEmpty() && task.notOn().isEmpty()) {
      admitted.set(0, sites.count());
      return admitted;
    }
    for (int site = 0; site < sites.count(); site++) {
      admitted.set(
          site, task.isAllowedOn(sites.get(site).subsystem(), sites.get(site).existingEcu()));
    }
    return admitted;
  }

  private void derive() {
    for (int m = 0; m < topology.messages(); m++) {
      if (topology.leastDelay(m) == TOO_LATE) {
        for (int end : topology.endsOfMessage[m]) {
          parties.unite(topology.endsOfMessage[m][0], end);
        }
      }
    }
    for (int round = 0; round < MOST_ROUNDS && !contradictory && (round == 0 || changed); round++) {
      changed = false;
      shareSites();
      BitSet[] homes = narrowHomes();
      for (int c = 0; c < chainBudgets.length && !contradictory; c++) {
        tighten(c, homes);
      }
    }
  }

  /** Tasks on one ECU have only the sites that admit them all. */
  private void shareSites() {
    for (int[] members : ecuTies.membersOfParty) {
      for (int i = 1; i < members.length; i++) {
        sitesOfTask[members[0]].and(sitesOfTask[members[i]]);
      }
      for (int i = 1; i < members.length; i++) {
        sitesOfTask[members[i]].and(sitesOfTask[members[0]]);
      }
    }
  }

  /** Narrows the sites of every task, and returns the subsystems that it may still be in. */
  private BitSet[] narrowHomes() {
    BitSet[] homes = new BitSet[limits.length];
    for (int t = 0; t < limits.length; t++) {
      BitSet own = narrowByTypes(t);
      int root = parties.root(t);
      if (homes[root] == null) {
        homes[root] = own;
      }
      homes[root].and(own);
      homes[t] = homes[root];
    }
    for (List<Integer> group : apart) {
      for (int task : group) {
        int home = onlyHome(homes[task]);
        for (int i = 0; i < group.size() && home >= 0; i++) {
          homes[group.get(i)].set(home, group.get(i) == task && homes[task].get(home));
        }
      }
    }
    for (int m = 0; m < topology.messages() && topology.isUneven; m++) {
      keepWithinReach(m, homes);
    }
    for (int t = 0; t < limits.length; t++) {
      BitSet left = sitesOfTask[t];
      for (int site = left.nextSetBit(0); site >= 0; site = left.nextSetBit(site + 1)) {
        if (!homes[t].get(sites.get(site).subsystem())) {
          left.clear(site);
          changed = true;
        }
      }
      contradictory |= left.isEmpty();
    }
    return homes;
  }

  private static int onlyHome(BitSet homes) {
    return homes.cardinality() == 1 ? homes.nextSetBit(0) : -1;
  }

  /** In a forest, the way between any two ends of a message lies on its routes. */
  private void keepWithinReach(int message, BitSet[] homes) {
    int[] ends = topology.endsOfMessage[message];
    int anchor = Arrays.stream(ends).map(task -> onlyHome(homes[task])).max().orElse(-1);
    for (int i = 0; i < ends.length && anchor >= 0; i++) {
      BitSet left = homes[ends[i]];
      for (int home = left.nextSetBit(0); home >= 0; home = left.nextSetBit(home + 1)) {
        left.set(home, topology.leastDelay(message, anchor, home) != TOO_LATE);
      }
    }
  }

  private BitSet narrowByTypes(int task) {
    BitSet usable = new BitSet();
    leastResponses[task] = Limits.MAX_TIME;
    for (int type = 0; type < sitesOfType.length; type++) {
      if (runs(task, type)) {
        usable.or(sitesOfType[type]);
        leastResponses[task] =
            Math.min(leastResponses[task], leastResponse(problem.tasks().get(task), type));
      }
    }
    BitSet left = sitesOfTask[task];
    left.and(usable);
    BitSet homes = new BitSet();
    for (int site = left.nextSetBit(0); site >= 0; site = left.nextSetBit(site + 1)) {
      homes.set(sites.get(site).subsystem());
    }
    return homes;
  }

  private void tighten(int index, BitSet[] homes) {
    Chain chain = problem.chains().get(index);
    List<Integer> path = chain.tasks();
    List<Integer> counted =
        path.stream().filter(task -> !problem.tasks().get(task).execution().let()).toList();
    long least =
        counted.stream().mapToLong(task -> leastResponses[task]).reduce(0, ResponseTimes::add);
    long[] crossings = new long[chain.messages().size()];
    for (int hop = 0; hop < crossings.length; hop++) {
      BitSet from = homes[path.get(hop)];
      BitSet to = homes[path.get(hop + 1)];
      crossings[hop] = leastCrossing(chain.messages().get(hop), from, to);
      if (!from.intersects(to)) {
        least = ResponseTimes.add(least, crossings[hop]);
        crossings[hop] = 0;
      }
    }
    long slack = chainBudgets[index] - least;
    if (slack < 0) {
      contradictory = true;
      return;
    }
    for (int task : counted) {
      changed |= leastResponses[task] + slack < limits[task];
      limits[task] = Math.min(limits[task], leastResponses[task] + slack);
    }
    for (int hop = 0; hop < crossings.length; hop++) {
      if (crossings[hop] > slack) {
        changed |= parties.unite(path.get(hop), path.get(hop + 1));
      }
    }
  }

  /** The least delay of a message from one of some subsystems to another of others. */
  private long leastCrossing(int message, BitSet from, BitSet to) {
    if (!topology.isUneven || from.cardinality() * to.cardinality() > MOST_PAIRS) {
      return topology.leastDelay(message);
    }
    return from.stream()
        .mapToLong(
            a ->
                to.stream()
                    .filter(b -> b != a)
                    .mapToLong(b -> topology.leastDelay(message, a, b))
                    .min()
                    .orElse(TOO_LATE))
        .min()
        .orElse(TOO_LATE);
  }
}
