package org.allot.optimizer.auto.instance;

import java.util.BitSet;
import java.util.List;
import org.allot.timing.policy.ResponseTimes;
import org.allot.timing.problem.Chain;
import org.allot.timing.problem.Limits;
import org.allot.timing.problem.Message;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Task;

/**
 * Derives what every valid allocation obeys: deadlines from the slack of chains, groups of tasks
 * that must share a subsystem, and the sites and types left to each task.
 */
final class Presolve {
  /** Each round is sound by itself; later ones rarely add anything. */
  private static final int MOST_ROUNDS = 10;

  final long[] deadlines;
  final BitSet[] sitesOfTask;

  private final Problem problem;
  private final Sites sites;
  private final BitSet[] sitesOfType;
  private final int[] parents;
  private final long[] leastWcets;
  private boolean contradictory;
  private boolean changed;

  /** Without {@code derive}, it only restates {@code together}, {@code on} and {@code notOn}. */
  Presolve(Problem problem, Sites sites, boolean derive) {
    this.problem = problem;
    this.sites = sites;
    int count = problem.tasks().size();
    deadlines = new long[count];
    sitesOfTask = new BitSet[count];
    parents = new int[count];
    leastWcets = new long[count];
    sitesOfType = new BitSet[problem.ecuTypes().size()];
    for (int type = 0; type < sitesOfType.length; type++) {
      sitesOfType[type] = new BitSet();
      for (int site = 0; site < sites.count(); site++) {
        sitesOfType[type].set(site, sites.get(site).types().get(type));
      }
    }
    for (int t = 0; t < count; t++) {
      deadlines[t] = problem.tasks().get(t).deadline();
      sitesOfTask[t] = admitted(problem.tasks().get(t));
      parents[t] = t;
    }
    for (List<Integer> group : problem.together()) {
      for (int task : group) {
        unite(group.get(0), task);
      }
    }
    if (derive) {
      derive();
    }
    for (List<Integer> group : problem.apart()) {
      BitSet roots = new BitSet();
      group.forEach(task -> roots.set(root(task)));
      contradictory |=
          roots.cardinality() < group.size() || group.size() > problem.subsystems().size();
    }
  }

  boolean isContradictory() {
    return contradictory;
  }

  /** The representative of the tasks that share a subsystem with this one. */
  int root(int task) {
    int root = task;
    while (parents[root] != root) {
      parents[root] = parents[parents[root]];
      root = parents[root];
    }
    return root;
  }

  boolean runs(int t, int type) {
    Task task = problem.tasks().get(t);
    return task.runsOn(type)
        && task.wcet(type) <= deadlines[t]
        && task.memory(type) <= problem.ecuTypes().get(type).memory()
        && sitesOfTask[t].intersects(sitesOfType[type]);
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
    for (int m = 0; m < problem.messages().size(); m++) {
      Message message = problem.messages().get(m);
      if (Instance.leastResponse(problem, m) > message.deadline()) {
        for (int receiver : message.receivers()) {
          unite(message.sender(), receiver);
        }
      }
    }
    for (int round = 0; round < MOST_ROUNDS && !contradictory && (round == 0 || changed); round++) {
      changed = false;
      BitSet[] homes = narrowHomes();
      for (int c = 0; c < problem.chains().size() && !contradictory; c++) {
        tighten(problem.chains().get(c), homes);
      }
    }
  }

  /** Narrows the sites of every task, and returns the subsystems that it may still be in. */
  private BitSet[] narrowHomes() {
    BitSet[] homes = new BitSet[parents.length];
    for (int t = 0; t < parents.length; t++) {
      BitSet own = narrowByTypes(t);
      int root = root(t);
      if (homes[root] == null) {
        homes[root] = own;
      }
      homes[root].and(own);
      homes[t] = homes[root];
    }
    for (List<Integer> group : problem.apart()) {
      for (int task : group) {
        int home = homes[task].cardinality() == 1 ? homes[task].nextSetBit(0) : -1;
        for (int i = 0; i < group.size() && home >= 0; i++) {
          homes[group.get(i)].set(home, group.get(i) == task && homes[task].get(home));
        }
      }
    }
    for (int t = 0; t < parents.length; t++) {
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

  private BitSet narrowByTypes(int task) {
    BitSet usable = new BitSet();
    leastWcets[task] = Limits.MAX_TIME;
    for (int type = 0; type < sitesOfType.length; type++) {
      if (runs(task, type)) {
        usable.or(sitesOfType[type]);
        leastWcets[task] = Math.min(leastWcets[task], problem.tasks().get(task).wcet(type));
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

  private void tighten(Chain chain, BitSet[] homes) {
    List<Integer> path = chain.tasks();
    long least = leastWcets[path.get(0)];
    long[] crossings = new long[chain.messages().size()];
    for (int hop = 0; hop < crossings.length; hop++) {
      int message = chain.messages().get(hop);
      int task = path.get(hop + 1);
      crossings[hop] =
          ResponseTimes.add(
              problem.messagePeriod(message), Instance.leastResponse(problem, message));
      least = ResponseTimes.add(least, problem.tasks().get(task).period() + leastWcets[task]);
      if (!homes[path.get(hop)].intersects(homes[task])) {
        least = ResponseTimes.add(least, crossings[hop]);
        crossings[hop] = 0;
      }
    }
    long slack = chain.deadline() - least;
    if (slack < 0) {
      contradictory = true;
      return;
    }
    for (int task : path) {
      changed |= leastWcets[task] + slack < deadlines[task];
      deadlines[task] = Math.min(deadlines[task], leastWcets[task] + slack);
    }
    for (int hop = 0; hop < crossings.length; hop++) {
      if (crossings[hop] > slack) {
        unite(path.get(hop), path.get(hop + 1));
      }
    }
  }

  private void unite(int a, int b) {
    changed |= root(a) != root(b);
    parents[root(a)] = root(b);
  }
}
