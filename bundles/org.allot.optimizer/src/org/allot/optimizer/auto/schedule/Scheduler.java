package org.allot.optimizer.auto.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.allot.optimizer.auto.instance.Indices;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.optimizer.auto.instance.WorkBudget;
import org.allot.timing.policy.Arbitration;
import org.allot.timing.policy.Carrier;
import org.allot.timing.problem.Send;

/**
 * Searches all task priorities and bus schedules for one placement. A partial placement is a
 * relaxation: if it has no schedule, no completion of it has one.
 *
 * <p>Priorities are given from the lowest upwards. An item whose chains cannot suffer takes the
 * lowest priority that it can bear, which harms nobody; the search branches only on the others.
 */
public final class Scheduler {
  private static final int PROPAGATION_ROUNDS = 3;

  private final Carrier[] carriers;
  private final WorkBudget effort;
  private final Crossings crossings;
  private final ChainLedger ledger;
  private final int cores;

  /** Those of the cores, then those of {@link #arbitrated}. */
  private final List<PriorityStack> stacks = new ArrayList<>();

  /** The buses with messages that have an arbitration. */
  private final int[] arbitrated;

  private final ReservationSearch reservations;

  /** No item responds later; unplaced tasks count with their lower bound. */
  private long[] upper = {};

  private List<Send> reserved = List.of();

  /** Priorities, highest first, by core, and the schedules of the buses. */
  public record Schedule(List<List<Integer>> priorities, List<Send> sends) {}

  /** The tasks that are placed on one core. */
  public record CoreTasks(Arbitration policy, int[] tasks) {}

  /**
   * @param responses by task: a lower bound on its response
   * @param homes by task: its subsystem, or negative where that is open
   */
  public Scheduler(
      Instance instance, List<CoreTasks> placed, long[] responses, int[] homes, WorkBudget effort) {
    this.effort = effort;
    carriers = instance.topology.carriers;
    crossings = new Crossings(instance, homes);
    ledger = new ChainLedger(instance, crossings, responses, homes);
    cores = placed.size();
    for (CoreTasks core : placed) {
      stacks.add(new PriorityStack(core.policy(), core.tasks(), task -> task, ledger, effort));
    }
    arbitrated = buses(true);
    for (int bus : arbitrated) {
      stacks.add(
          new PriorityStack(
              carriers[bus].arbitration().orElseThrow(),
              carriers[bus].withFrames(crossings.sent[bus]),
              message -> crossings.item(bus, message),
              ledger,
              effort));
    }
    reservations = new ReservationSearch(carriers, buses(false), crossings, ledger, effort);
    effort.spend(3L * (instance.tasks + instance.topology.messages()));
  }

  /** A bus without messages holds, or presolving would have said so. */
  private int[] buses(boolean withArbitration) {
    return Indices.where(
        carriers.length,
        bus ->
            crossings.sent[bus].length > 0
                && carriers[bus].arbitration().isPresent() == withArbitration);
  }

  /** A quick test without branching; false proves that there is no schedule. */
  public boolean isPlausible() {
    if (crossings.areImpossible || !ledger.holds()) {
      return false;
    }
    for (PriorityStack stack : stacks) {
      if (!stack.policy.isRanked() && !stack.settleUnranked()) {
        return false;
      }
    }
    return propagate();
  }

  /** Empty if there is no schedule, or if the effort ran out. */
  public Optional<Schedule> find() {
    if (!isPlausible()) {
      return Optional.empty();
    }
    upper = ledger.lower.clone();
    for (int bus : buses(false)) {
      for (int message : crossings.sent[bus]) {
        upper[crossings.item(bus, message)] =
            carriers[bus].latestResponse(message, carriers[bus].policy().limit(message));
      }
    }
    if (!search()) {
      return Optional.empty();
    }
    List<List<Integer>> priorities = new ArrayList<>();
    stacks
        .subList(0, cores)
        .forEach(stack -> priorities.add(Indices.toList(stack.items, stack.items.length)));
    List<Send> sends = new ArrayList<>(reserved);
    for (int i = 0; i < arbitrated.length; i++) {
      sends.addAll(carriers[arbitrated[i]].sends(stacks.get(cores + i).items));
    }
    sends.sort(Comparator.comparingInt(Send::bus));
    return Optional.of(new Schedule(priorities, sends));
  }

  private boolean propagate() {
    int mark = -1;
    double[] seen = new double[stacks.size()];
    for (int round = 0; round < PROPAGATION_ROUNDS && mark != ledger.mark(); round++) {
      mark = ledger.mark();
      for (int s = 0; s < seen.length; s++) {
        PriorityStack stack = stacks.get(s);
        // Limits only fall, so an equal sum says that there is nothing new.
        double limits = stack.sumOfLimits();
        if (limits != seen[s] && (!stack.isOrderable() || s < cores && !stack.raiseToEarliest())) {
          return false;
        }
        seen[s] = limits;
      }
    }
    return reservations.isPlausible();
  }

  private boolean search() {
    int mark = ledger.mark();
    int[] opens = new int[stacks.size()];
    Arrays.setAll(opens, s -> stacks.get(s).open);
    long[] bounds = upper.clone();
    if (effort.spend(upper.length) && settleCarefree() && branch()) {
      return true;
    }
    ledger.undo(mark);
    for (int s = 0; s < opens.length; s++) {
      stacks.get(s).open = opens[s];
    }
    upper = bounds;
    return false;
  }

  /** Returns false if the effort ran out. */
  private boolean settleCarefree() {
    for (boolean progress = true; progress && !effort.isExhausted(); ) {
      progress = false;
      for (PriorityStack stack : stacks) {
        if (stack.open > 0) {
          stack.noteLatest(upper);
        }
      }
      for (PriorityStack stack : stacks) {
        progress |= stack.open > 0 && stack.sinkCarefree(upper);
      }
    }
    return !effort.isExhausted();
  }

  /** Branches where the least harmful choice harms most. */
  private boolean branch() {
    List<PriorityStack.Choice> hardest = List.of();
    for (PriorityStack stack : stacks) {
      if (stack.open > 0) {
        List<PriorityStack.Choice> choices = stack.choices();
        if (choices.isEmpty()) {
          return false;
        }
        if (hardest.isEmpty() || choices.get(0).strain() > hardest.get(0).strain()) {
          hardest = choices;
        }
      }
    }
    if (hardest.isEmpty()) {
      Optional<List<Send>> tables = reservations.find();
      reserved = tables.orElse(reserved);
      return tables.isPresent();
    }
    for (PriorityStack.Choice choice : hardest) {
      int mark = ledger.mark();
      long latest = upper[choice.entry()];
      choice.stack().fix(choice.item());
      upper[choice.entry()] = choice.response();
      if (ledger.raise(choice.entry(), choice.response()) && propagate() && search()) {
        return true;
      }
      ledger.undo(mark);
      upper[choice.entry()] = latest;
      choice.stack().open++;
    }
    return false;
  }
}
