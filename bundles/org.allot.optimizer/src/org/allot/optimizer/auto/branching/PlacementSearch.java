package org.allot.optimizer.auto.branching;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.allot.optimizer.auto.instance.Feasibility;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.optimizer.auto.instance.WorkBudget;
import org.allot.optimizer.auto.master.Context;
import org.allot.optimizer.auto.master.Prices;
import org.allot.optimizer.auto.schedule.Scheduler;

/**
 * Decides whether one layout can run the tasks, depth first: a task goes on a core, and once that
 * is refuted, it and its twins are banned from that core and its twins. It can pause whenever its
 * effort runs out.
 */
final class PlacementSearch {

  /** A task is placed earlier if it can use up much of a chain's budget. */
  private static final double STRAIN = 3;

  /** And if other tasks of its chains are placed, so that a late chain shows early. */
  private static final double COMPANY = 0.4;

  final Layouts.Layout layout;

  private final Context context;
  private final Instance instance;
  private final WorkBudget effort;
  private final Symmetry symmetry;
  private final Bounding bounding;
  private final PartialPlacement placement;
  private final Deque<Decision> decisions = new ArrayDeque<>();
  private final double[] sizes;
  private final Optional<MoveFilter> moves;

  private Bounding.Node node;
  private boolean conflict;

  /** The effort that this search has spent, which others do not add to while it pauses. */
  private long clock;

  private record Decision(int task, int core, int mark, Bounding.Node parent) {}

  PlacementSearch(
      Context context,
      Symmetry symmetry,
      Bounding bounding,
      Layouts.Layout layout,
      Prices pricesOfType) {
    this.context = context;
    this.layout = layout;
    this.symmetry = symmetry;
    this.bounding = bounding;
    instance = context.instance();
    effort = context.effort();
    placement = new PartialPlacement(instance, context.resources(), layout);
    node =
        new Bounding.Node(
            0, new PriceFilter(pricesOfType.select(layout.types(), placement.ecuOfCore)));
    moves =
        context
            .search()
            .moveLimit()
            .map(limit -> new MoveFilter(limit, instance, layout, placement));
    sizes = new double[instance.tasks];

    for (int task = 0; task < sizes.length; task++) {
      for (int core = 0; core < placement.cores; core++) {
        sizes[task] +=
            placement.allows(task, core)
                ? context.resources().size(placement.type(core), task) / placement.options[task]
                : 0;
      }
    }
    for (int task = 0; task < sizes.length; task++) {
      double strain = 0;
      for (int chain : instance.chainsOfTask[task]) {
        strain += instance.limits[task] / (1.0 + instance.chainBudgets[chain]);
      }
      sizes[task] *= 1 + STRAIN * strain;
    }
    effort.spend(100 + 3L * instance.tasks * placement.cores);
    conflict = !propagate();
  }

  /** On {@link Feasibility#FEASIBLE}, the search has been offered the allocation. */
  Feasibility run() {
    while (!effort.isExhausted()) {
      long before = effort.spent();
      if (conflict) {
        if (decisions.isEmpty()) {
          return Feasibility.INFEASIBLE;
        }
        backtrack();
      } else if (decisions.size() < instance.tasks) {
        descend();
      } else if (schedule()) {
        return Feasibility.FEASIBLE;
      }
      clock += effort.spent() - before;
    }
    return Feasibility.UNDECIDED;
  }

  private boolean schedule() {
    Optional<Scheduler.Schedule> schedule = placement.scheduler(true, effort).find();
    if (schedule.isEmpty()) {
      conflict = !effort.isExhausted();
      return false;
    }
    if (!context.search().offer(placement.allocation(schedule.get()))) {
      throw new IllegalStateException(
          "The exact search built an allocation that fails verification");
    }
    return true;
  }

  private void descend() {
    int task = mostCritical();
    int core = mostPromising(task);
    decisions.push(new Decision(task, core, placement.mark(), node));
    node = new Bounding.Node(clock, node.filter);
    effort.spend(20 + instance.tasks);
    conflict = !placement.tryPlace(task, core) || !propagate();
    effort.spend(placement.takeWork(core));
  }

  private void backtrack() {
    Decision refuted = decisions.pop();
    placement.undo(refuted.task(), refuted.mark());
    node = refuted.parent();
    for (int core = 0; core < placement.cores; core++) {
      if (areTwins(core, refuted.core())) {
        for (int task : symmetry.twinsOfTask[refuted.task()]) {
          if (placement.isOpen(task)) {
            placement.ban(task, core);
          }
        }
      }
    }
    conflict = !propagate() || bounding.refutes(placement, node, clock - node.start);
  }

  /** Idle cores of one ECU, or cores of idle ECUs that are interchangeable. */
  private boolean areTwins(int a, int b) {
    if (!placement.isIdle(a) || !placement.isIdle(b)) {
      return a == b;
    }
    return placement.ecuOfCore[a] == placement.ecuOfCore[b]
        || placement.type(a) == placement.type(b)
            && symmetry.classOfSite[placement.site(a)] == symmetry.classOfSite[placement.site(b)]
            && placement.isEcuIdle(a)
            && placement.isEcuIdle(b);
  }

  private boolean propagate() {
    effort.spend(10 + (long) (instance.tasks - decisions.size() / 2) * (2 + placement.cores) / 2);
    if (!placement.settleHomes() || !node.filter.apply(placement) || !placement.settleHomes()) {
      return false;
    }
    if (moves.isPresent()) {
      effort.spend(20L * placement.cores + 4L * instance.tasks);
      if (!moves.get().holds()) {
        return false;
      }
    }
    boolean hasChains = instance.hasChains();
    return !(placement.takeHomesChanged() || hasChains)
        || placement.scheduler(hasChains, effort).isPlausible();
  }

  private int mostCritical() {
    int critical = -1;
    double highest = -1;
    for (int task = 0; task < sizes.length; task++) {
      if (placement.isOpen(task)) {
        double score =
            (sizes[task] + (placement.options[task] == 1 ? 1e6 : 0)) / placement.options[task];

        score *= 1 + COMPANY * placedInChainsOf(task);
        if (score > highest) {
          highest = score;
          critical = task;
        }
      }
    }
    return critical;
  }

  private int placedInChainsOf(int task) {
    int placed = 0;
    for (int chain : instance.chainsOfTask[task]) {
      for (int member : instance.tasksOfChain[chain]) {
        placed += placement.isOpen(member) ? 0 : 1;
      }
    }
    return placed;
  }

  private int mostPromising(int task) {
    int promising = -1;
    double least = 0;
    for (int core = 0; core < placement.cores; core++) {
      if (placement.allows(task, core)) {
        boolean stays = moves.isPresent() && moves.get().stays(task, core);
        double regret = stays ? -1 : node.filter.regret(placement, task, core);
        if (promising < 0 || regret < least) {
          promising = core;
          least = regret;
        }
      }
    }
    return promising;
  }
}
