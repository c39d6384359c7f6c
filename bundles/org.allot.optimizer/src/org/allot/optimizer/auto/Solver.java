package org.allot.optimizer.auto;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.allot.optimizer.Options;
import org.allot.optimizer.Phase;
import org.allot.optimizer.auto.branching.HardwareTree;
import org.allot.optimizer.auto.branching.Refuter;
import org.allot.optimizer.auto.heuristics.LocalSearch;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.optimizer.auto.instance.Resources;
import org.allot.optimizer.auto.instance.WorkBudget;
import org.allot.optimizer.auto.master.ColumnMaster;
import org.allot.optimizer.auto.master.Context;
import org.allot.optimizer.auto.master.HardwareFindings;
import org.allot.optimizer.search.Search;
import org.allot.timing.problem.Allocation;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The searches for one problem, which take turns on one thread: the hardware tree, local search,
 * and once those stall, the searches for what holds on any hardware and for the problem's parts.
 */
final class Solver implements AutoCloseable {
  private static final long WORK_BEFORE_FIRST_ATTEMPT = 200 * WorkBudget.MILLISECOND;

  /** Most problems are solved before this much work has gone into the tree. */
  private static final long STALL = 5 * WorkBudget.MILLISECOND;

  /** Beyond this many tasks a proof is unlikely, and local search gets most of the time. */
  private static final int PROVABLE_TASKS = 64;

  private final Search search;
  private final WorkBudget effort;
  private final Context context;
  private final Role role;
  private final long seed;
  private final Queue<List<ColumnMaster.Column>> packings = new ArrayDeque<>();
  private final Turns turns;
  private final Favour favour = new Favour();
  private @Nullable HardwareTree tree;
  private @Nullable LocalSearch local;
  private @Nullable Parts parts;
  private volatile boolean isAssisted;
  private boolean isDone;
  private boolean hasStalled;

  /** The work that the tree has had in its turns. */
  private long proving;

  /** What a solver is for. */
  enum Role {
    /** The first thread of a problem. */
    LEAD,
    /**
     * A further thread, which shares the first one's findings and joins its tree once that pays.
     */
    ASSISTANT,
    /** The only thread of one of the {@link Parts}. */
    PART
  }

  private Solver(Context context, Role role, long seed) {
    this.context = context;
    this.role = role;
    this.seed = seed;
    search = context.search();
    effort = context.effort();
    turns = new Turns(effort);
  }

  /** Presolves the search's problem. */
  static Solver of(Search search, WorkBudget effort, Role role) {
    Instance instance = new Instance(search.problem(), search.options().presolve());
    if (instance.isContradictory()) {
      search.raiseLowerBound(Search.INFINITE);
    }
    return new Solver(
        new Context(search, instance, new Resources(instance), new HardwareFindings(), effort),
        role,
        search.options().seed());
  }

  boolean isDone() {
    return isDone || search.shouldStop();
  }

  boolean searchesLocally() {
    return local != null && !isDone();
  }

  /** A solver for another thread. This one then does less local search. */
  Solver assistant(int number) {
    isAssisted = true;
    return new Solver(context.fork(), Role.ASSISTANT, seed + number * 0x9E3779B97F4A7C15L);
  }

  /** Gives a turn to the search that is furthest behind its share. */
  void step() {
    if (turns.isEmpty()) {
      begin();
      return;
    }
    favour.observe(search, effort.spent());
    turns.next();
    if (role != Role.ASSISTANT && !hasStalled && proving > STALL && !isDone()) {
      hasStalled = true;
      widen();
    }
  }

  private void begin() {
    Options options = search.options();
    if (role != Role.ASSISTANT) {
      findFirstBound();
    }
    if (!isDone() && options.heuristic() && context.instance().tasks > 0) {
      LocalSearch attempts = new LocalSearch(context, seed);
      local = attempts;
      if (role != Role.ASSISTANT) {
        search.enter(Phase.HEURISTIC);
        search.starts().forEach(attempts::repair);
      }
      turns.add(attempts::attempt, this::localShare);
    }
    turns.add(this::prove, this::provingShare);
  }

  /** It tells local search where to look. */
  private void findFirstBound() {
    boolean boundOnly = search.options().boundOnly();
    long end = effort.spent() + WORK_BEFORE_FIRST_ATTEMPT;
    while (!isDone() && !tree().hasCandidate() && (boundOnly || effort.spent() < end)) {
      tree().step();
    }
    isDone = boundOnly;
  }

  private HardwareTree tree() {
    HardwareTree root = tree;
    if (root == null) {
      root = new HardwareTree(context, packings::add);
      tree = root;
    }
    return root;
  }

  private double provingShare() {
    HardwareTree root = tree;
    boolean isOfUse =
        role != Role.ASSISTANT
            || context.instance().tasks <= PROVABLE_TASKS && effort.spent() > STALL;
    return isOfUse && (root == null || !root.isIdle()) ? 1 : 0;
  }

  private double localShare() {
    if (role == Role.ASSISTANT) {
      return favour.ofLocalSearch();
    }
    int tasks = context.instance().tasks;
    return tasks > PROVABLE_TASKS ? Math.max(3, tasks / 100.0) : isAssisted ? 0.05 : 1;
  }

  private void prove() {
    if (proving == 0 && role != Role.ASSISTANT) {
      search.enter(Phase.EXACT);
    }
    long before = effort.spent();
    tree().step();
    LocalSearch attempts = local;
    while (attempts != null && !packings.isEmpty()) {
      attempts.adopt(packings.remove());
    }
    proving += 1 + effort.spent() - before;
  }

  private void widen() {
    Refuter refuter = new Refuter(context);
    turns.add(refuter::step, refuter::share);
    if (role == Role.LEAD && search.options().presolve()) {
      Parts found = new Parts(context, this::mend);
      parts = found;
      turns.add(found::step, found::share);
    }
  }

  private void mend(Allocation allocation) {
    LocalSearch attempts = local;
    if (attempts != null) {
      attempts.repair(allocation);
    }
  }

  @Override
  public void close() {
    try (HardwareTree root = tree;
        LocalSearch attempts = local;
        Parts found = parts) {
      tree = null;
      local = null;
      parts = null;
    }
  }
}
