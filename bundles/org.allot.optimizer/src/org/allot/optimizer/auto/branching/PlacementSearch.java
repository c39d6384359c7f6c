package org.allot.optimizer.auto.branching;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.allot.optimizer.auto.instance.Effort;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.optimizer.auto.instance.Verdict;
import org.allot.optimizer.auto.master.Context;
import org.allot.optimizer.auto.master.Prices;
import org.allot.optimizer.auto.schedule.Scheduler;

/**
 * Decides whether one layout can run the tasks, depth first: a task goes on an ECU, and once that
 * is refuted, it and its twins are banned from that ECU and its twins. It can pause whenever its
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
  private final Effort effort;
  private final Symmetry symmetry;
  private final Bounding bounding;
  private final Placement placement;
  private final Deque<Decision> decisions = new ArrayDeque<>();
  private final double[] sizes;

  private Bounding.Node node;
  private boolean conflict;

  /** The effort that this search has spent, which others do not add to while it pauses. */
  private long clock;

  private record Decision(int task, int ecu, int mark, Bounding.Node parent) {}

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
    placement = new Placement(instance, context.resources(), layout);
    node = new Bounding.Node(0, new PriceFilter(pricesOfType.select(layout.types())));
    sizes = new double[instance.tasks];

    for (int task = 0; task < sizes.length; task++) {
      for (int ecu = 0; ecu < placement.ecus; ecu++) {
        sizes[task] +=
            placement.allows(task, ecu)
                ? context.resources().size(placement.type(ecu), task) / placement.options[task]
                : 0;
      }
    }
    for (int task = 0; task < sizes.length; task++) {
      double strain = 0;
      for (int chain : instance.chainsOfTask[task]) {
        strain += instance.deadlines[task] / (1.0 + instance.chainBudgets[chain]);
      }
      sizes[task] *= 1 + STRAIN * strain;
    }
    effort.spend(100 + 3L * instance.tasks * placement.ecus);
    conflict = !propagate();
  }

  /** On {@link Verdict#FEASIBLE}, the search has been offered the allocation. */
  Verdict run() {
    while (!effort.isExhausted()) {
      long before = effort.spent();
      if (conflict) {
        if (decisions.isEmpty()) {
          return Verdict.INFEASIBLE;
        }
        backtrack();
      } else if (decisions.size() < instance.tasks) {
        descend();
      } else if (schedule()) {
        return Verdict.FEASIBLE;
      }
      clock += effort.spent() - before;
    }
    return Verdict.UNDECIDED;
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
    int ecu = mostPromising(task);
    decisions.push(new Decision(task, ecu, placement.mark(), node));
    node = new Bounding.Node(clock, node.filter);
    effort.spend(20 + instance.tasks);
    conflict = !placement.tryPlace(task, ecu) || !propagate();
  }

  private void backtrack() {
    Decision refuted = decisions.pop();
    placement.undo(refuted.task(), refuted.mark());
    node = refuted.parent();
    for (int ecu = 0; ecu < placement.ecus; ecu++) {
      if (areTwins(ecu, refuted.ecu())) {
        for (int task : symmetry.twinsOfTask[refuted.task()]) {
          if (placement.isOpen(task)) {
            placement.ban(task, ecu);
          }
        }
      }
    }
    conflict = !propagate() || bounding.refutes(placement, node, clock - node.start);
  }

  private boolean areTwins(int a, int b) {
    return a == b
        || placement.isIdle(a)
            && placement.isIdle(b)
            && placement.type(a) == placement.type(b)
            && symmetry.classOfSite[placement.site(a)] == symmetry.classOfSite[placement.site(b)];
  }

  private boolean propagate() {
    effort.spend(10 + (long) (instance.tasks - decisions.size() / 2) * (2 + placement.ecus) / 2);
    if (!placement.settleHomes() || !node.filter.apply(placement) || !placement.settleHomes()) {
      return false;
    }
    boolean hasChains = instance.chainBudgets.length > 0;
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
    for (int ecu = 0; ecu < placement.ecus; ecu++) {
      if (placement.allows(task, ecu)
          && (promising < 0
              || node.filter.regret(placement, task, ecu)
                  < node.filter.regret(placement, task, promising))) {
        promising = ecu;
      }
    }
    return promising;
  }
}
