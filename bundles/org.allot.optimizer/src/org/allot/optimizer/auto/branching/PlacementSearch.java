package org.allot.optimizer.auto.branching;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.allot.optimizer.auto.branching.BranchingRule.Branch;
import org.allot.optimizer.auto.instance.Feasibility;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.optimizer.auto.instance.WorkBudget;
import org.allot.optimizer.auto.master.Context;
import org.allot.optimizer.auto.schedule.Scheduler;
import org.allot.timing.policy.ResponseTimes;
import org.allot.timing.problem.Allocation;

/**
 * Decides whether one layout can run the tasks, depth first: a task goes on a core or into a
 * subsystem, and once that is refuted, it is banned from there and from all that is alike. It can
 * pause whenever its effort runs out.
 */
final class PlacementSearch {
  private final Context context;
  private final Instance instance;
  private final WorkBudget effort;
  private final Exchanges exchanges;
  private final Bounding bounding;
  private final PartialPlacement placement;
  private final BranchingRule rule;
  private final Optional<OpenHardware> openHardware;
  private final Optional<MoveFilter> moves;
  private final Deque<Decision> decisions = new ArrayDeque<>();
  private Bounding.Node node;
  private boolean conflict;
  private long schedulingSteps = WorkBudget.MILLISECOND;

  /** The effort that this search has spent, which others do not add to while it pauses. */
  private long clock;

  private record Decision(Branch branch, int mark, Bounding.Node parent) {}

  PlacementSearch(
      Context context,
      Experience experience,
      LayoutCase layout,
      boolean takesCulpritsFirst,
      Optional<OpenHardware> openHardware) {
    this.context = context;

    bounding = experience.bounding(takesCulpritsFirst);
    this.openHardware = openHardware;
    instance = context.instance();
    effort = context.effort();
    placement = new PartialPlacement(instance, context.resources(), layout);
    exchanges = new Exchanges(instance, experience.symmetry, placement, openHardware.isPresent());
    node =
        new Bounding.Node(
            new PriceFilter(layout.prices().select(layout.kinds(), placement.ecuOfCore)));
    moves =
        context
            .search()
            .moveLimit()
            .map(limit -> new MoveFilter(limit, instance, layout.layout(), placement));
    rule =
        takesCulpritsFirst
            ? new CulpritsFirst(context, placement, experience.blame)
            : new LargestFirst(context, placement);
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
      } else if (!placement.isComplete()) {
        descend();
      } else if (schedule()) {
        return Feasibility.FEASIBLE;
      }
      clock += effort.spent() - before;
    }
    return Feasibility.UNDECIDED;
  }

  private boolean schedule() {
    Optional<Scheduler.Schedule> schedule = effort.within(schedulingSteps, this::trySchedule);
    if (schedule.isEmpty()) {
      return false;
    }
    Allocation allocation = placement.allocation(schedule.get());
    if (openHardware.isPresent()) {
      context.search().offer(openHardware.get().purchase(allocation));
    } else if (!context.search().offer(allocation)) {
      throw new IllegalStateException(
          "The exact search built an allocation that fails verification");
    }
    return true;
  }

  /** Scheduling cannot pause, so it starts anew with twice the steps whenever they run out. */
  private Optional<Scheduler.Schedule> trySchedule() {
    Optional<Scheduler.Schedule> schedule = placement.scheduler(true, effort).find();
    conflict = schedule.isEmpty() && !effort.isExhausted();
    schedulingSteps = ResponseTimes.multiply(schedulingSteps, effort.isExhausted() ? 2 : 1);
    if (conflict && !decisions.isEmpty()) {
      rule.blame(decisions.element().branch(), placement);
    }
    return schedule;
  }

  private void descend() {
    Branch branch = rule.next(placement, this::regret);
    decisions.push(new Decision(branch, placement.mark(), node));
    node = node.child(clock);

    effort.spend(20 + instance.tasks);
    conflict = !take(branch) || !propagate();
    if (conflict) {
      rule.blame(branch, placement);
    }
  }

  private boolean take(Branch branch) {
    int core = branch.core();
    if (!branch.isExact()) {
      placement.keepIn(branch.task(), placement.subsystemOfCore[core]);
      return true;
    }
    boolean installs = openHardware.isPresent() && placement.isEcuIdle(core);
    boolean fits = placement.tryPlace(branch.task(), core);
    effort.spend(placement.takeWork(core));
    if (fits && installs) {
      openHardware.get().install(placement, core);
    }
    return fits;
  }

  private void backtrack() {
    Branch refuted = retreat();
    if (refuted.isExact()) {
      effort.spend(placement.cores);
      exchanges.banCore(refuted.task(), refuted.core());
    } else {
      exchanges.banHome(refuted.task(), placement.subsystemOfCore[refuted.core()]);
    }
    conflict = !propagate() || bounding.refutes(placement, node, clock - node.start);
    if (conflict) {
      rule.blame(refuted, placement);
    } else if (rule.restarts()) {
      while (!decisions.isEmpty()) {
        retreat();
      }
      conflict = !propagate();
    }
  }

  private Branch retreat() {
    Decision last = decisions.pop();
    placement.undo(last.branch().task(), last.mark());
    node = last.parent();
    return last.branch();
  }

  private boolean propagate() {
    effort.spend(10 + (long) (instance.tasks - placement.placed() / 2) * (2 + placement.cores) / 2);
    if (!placement.settleHomes()
        || !node.filter.apply(placement)
        || !placement.settleHomes()
        || !Pigeonholes.suffice(instance, placement)) {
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

  private double regret(int task, int core) {
    if (moves.isPresent() && moves.get().stays(task, core)) {
      return -1;
    }
    return openHardware.isPresent()
        ? placement.fillWith(task, core)
        : node.filter.regret(placement, task, core);
  }
}
