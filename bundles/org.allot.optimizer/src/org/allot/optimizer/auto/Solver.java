package org.allot.optimizer.auto;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.function.DoubleSupplier;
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

  /** The most that an assistant gives one side, beside 1 for the other. */
  private static final double MOST_FAVOUR = 4;

  /** Where neither side moves, the proof counts as if it had after this part of the work. */
  private static final double PROOF_BIAS = 0.02;

  private final Search search;
  private final WorkBudget effort;
  private final Context context;
  private final Role role;
  private final long seed;
  private final Queue<List<ColumnMaster.Column>> packings = new ArrayDeque<>();
  private final List<Activity> activities = new ArrayList<>();
  private final Activity proving = new Activity(this::prove, this::provingShare);
  private @Nullable HardwareTree tree;
  private @Nullable LocalSearch local;
  private @Nullable Parts parts;
  private volatile boolean isAssisted;
  private boolean isDone;
  private boolean hasStalled;

  /** The last figures seen, and the work by which they were there. */
  private long cost;

  private long bound;
  private long costFound;
  private long boundFound;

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

  /** A search, the share of the work that it is due, and the work that it has had. */
  private static final class Activity {
    final Runnable step;
    final DoubleSupplier share;
    long spent;

    /** The work, each part divided by the share of its time. */
    double progress;

    Activity(Runnable step, DoubleSupplier share) {
      this.step = step;
      this.share = share;
    }

    double progress() {
      return share.getAsDouble() > 0 ? progress : Double.POSITIVE_INFINITY;
    }
  }

  private Solver(Context context, Role role, long seed) {
    this.context = context;
    this.role = role;
    this.seed = seed;
    search = context.search();
    effort = context.effort();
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
    if (activities.isEmpty()) {
      begin();
      return;
    }
    Activity next = Collections.min(activities, Comparator.comparingDouble(Activity::progress));
    long before = effort.spent();
    double share = next.share.getAsDouble();
    double now = next.progress;
    next.step.run();
    next.spent += 1 + effort.spent() - before;
    next.progress += (1 + effort.spent() - before) / share;
    // Who has had nothing to do does not make up for it later.
    activities.forEach(other -> other.progress = Math.max(other.progress, now));
    if (role != Role.ASSISTANT && !hasStalled && proving.spent > STALL && !isDone()) {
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
      activities.add(new Activity(attempts::attempt, this::localShare));
    }
    activities.add(proving);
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

  /** An assistant favours the side that has moved last: the cost or the bound. */
  private double localShare() {
    if (role != Role.ASSISTANT) {
      return context.instance().tasks > PROVABLE_TASKS ? 3 : isAssisted ? 0.05 : 1;
    }
    if (cost != search.upperBound()) {
      cost = search.upperBound();
      costFound = effort.spent();
    }
    if (bound != search.lowerBound()) {
      bound = search.lowerBound();
      boundFound = effort.spent();
    }
    double ratio =
        (STALL + costFound) / (STALL + boundFound + (double) effort.spent() * PROOF_BIAS);
    return Math.max(1 / MOST_FAVOUR, Math.min(MOST_FAVOUR, ratio));
  }

  private void prove() {
    if (proving.spent == 0 && role != Role.ASSISTANT) {
      search.enter(Phase.EXACT);
    }
    tree().step();
    LocalSearch attempts = local;
    while (attempts != null && !packings.isEmpty()) {
      attempts.adopt(packings.remove());
    }
  }

  private void widen() {
    Refuter refuter = new Refuter(context);
    activities.add(new Activity(refuter::step, refuter::share));
    if (role == Role.LEAD && search.options().presolve()) {
      Parts found = new Parts(context, this::mend);
      parts = found;
      activities.add(new Activity(found::step, found::share));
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
