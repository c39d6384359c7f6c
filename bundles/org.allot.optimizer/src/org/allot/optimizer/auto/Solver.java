package org.allot.optimizer.auto;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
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

  private final Search search;
  private final WorkBudget effort;
  private final Context context;
  private final boolean splits;
  private final Queue<List<ColumnMaster.Column>> packings = new ArrayDeque<>();
  private final List<Activity> activities = new ArrayList<>();
  private final Activity proving = new Activity(this::prove, () -> 1);
  private @Nullable HardwareTree tree;
  private @Nullable LocalSearch local;
  private @Nullable Parts parts;
  private boolean isAssisted;
  private boolean isDone;
  private boolean hasStalled;

  /** A search, the share of the work that it is due, and the work that it has had. */
  private static final class Activity {
    final Runnable step;
    final DoubleSupplier share;
    long spent;

    Activity(Runnable step, DoubleSupplier share) {
      this.step = step;
      this.share = share;
    }

    double progress() {
      double due = share.getAsDouble();
      return due > 0 ? spent / due : Double.POSITIVE_INFINITY;
    }
  }

  /** {@code splits} says whether to look for {@link Parts}. */
  Solver(Search search, WorkBudget effort, boolean splits) {
    this.search = search;
    this.effort = effort;
    this.splits = splits;
    Instance instance = new Instance(search.problem(), search.options().presolve());
    context =
        new Context(search, instance, new Resources(instance), new HardwareFindings(), effort);
    if (instance.isContradictory()) {
      search.raiseLowerBound(Search.INFINITE);
    }
  }

  boolean isDone() {
    return isDone || search.shouldStop();
  }

  boolean searchesLocally() {
    return local != null && !isDone();
  }

  /** What another thread needs for local search, which this one then does less of. */
  Context enlistThread() {
    isAssisted = true;
    return context.fork();
  }

  /** Gives a turn to the search that is furthest behind its share. */
  void step() {
    if (activities.isEmpty()) {
      begin();
      return;
    }
    Activity next = Collections.min(activities, Comparator.comparingDouble(Activity::progress));
    long before = effort.spent();
    next.step.run();
    next.spent += 1 + effort.spent() - before;
    if (!hasStalled && proving.spent > STALL && !isDone()) {
      hasStalled = true;
      widen();
    }
  }

  /** Finds a first bound, which tells local search where to look. */
  private void begin() {
    Options options = search.options();
    HardwareTree root = new HardwareTree(context, packings::add);
    tree = root;
    long end = effort.spent() + WORK_BEFORE_FIRST_ATTEMPT;
    while (!isDone() && !root.hasCandidate() && (options.boundOnly() || effort.spent() < end)) {
      root.step();
    }
    isDone = options.boundOnly();
    if (!isDone() && options.heuristic() && context.instance().tasks > 0) {
      LocalSearch attempts = new LocalSearch(context, options.seed());
      local = attempts;
      search.enter(Phase.HEURISTIC);
      search.starts().forEach(attempts::repair);
      activities.add(new Activity(attempts::attempt, this::localShare));
    }
    activities.add(proving);
  }

  private double localShare() {
    return context.instance().tasks > PROVABLE_TASKS ? 3 : isAssisted ? 0.05 : 1;
  }

  private void prove() {
    if (proving.spent == 0) {
      search.enter(Phase.EXACT);
    }
    Objects.requireNonNull(tree).step();
    LocalSearch attempts = local;
    while (attempts != null && !packings.isEmpty()) {
      attempts.adopt(packings.remove());
    }
  }

  private void widen() {
    Refuter refuter = new Refuter(context);
    activities.add(new Activity(refuter::step, refuter::share));
    if (splits && search.options().presolve()) {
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
