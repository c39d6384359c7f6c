package org.allot.optimizer.auto.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.allot.optimizer.auto.instance.Effort;
import org.allot.optimizer.auto.instance.Indices;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.timing.policy.ResponseTimes;
import org.allot.timing.problem.Bus;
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

  private final Instance instance;
  private final Effort effort;
  private final ChainLedger ledger;
  private final int[] sent;
  private final List<PriorityStack> stacks = new ArrayList<>();
  private final Optional<GapSearch> gapSearch;

  /** No item responds later; unplaced tasks count with their lower bound. */
  private final long[] upper;

  private List<Send> sends = List.of();

  /** Priorities, highest first, by ECU, and the bus schedule. */
  public record Schedule(List<List<Integer>> priorities, List<Send> sends) {}

  /**
   * @param tasksOfEcu the placed tasks
   * @param wcets by task: on its ECU, or a lower bound
   * @param homes by task: its subsystem, or negative where that is open
   */
  public Scheduler(
      Instance instance, List<int[]> tasksOfEcu, long[] wcets, int[] homes, Effort effort) {
    this.instance = instance;
    this.effort = effort;
    ledger = new ChainLedger(instance, wcets, homes);
    sent =
        Indices.where(
            instance.endsOfMessage.length, m -> crosses(instance.endsOfMessage[m], homes));
    upper = ledger.lower.clone();
    for (int[] tasks : tasksOfEcu) {
      stacks.add(new PriorityStack(ledger, tasks, false, effort));
    }
    Bus bus = instance.problem.bus();
    int[] items = new int[sent.length];
    for (int i = 0; i < sent.length; i++) {
      items[i] = instance.tasks + sent[i];
      upper[items[i]] =
          bus instanceof Bus.Tdma tdma
              ? ResponseTimes.onTdma(tdma, ledger.loads[items[i]], tdma.slots())
              : 0;
    }
    if (bus instanceof Bus.Can) {
      stacks.add(new PriorityStack(ledger, items, true, effort));
    }
    gapSearch =
        bus instanceof Bus.Tdma tdma
            ? Optional.of(new GapSearch(instance, tdma, ledger, sent, effort))
            : Optional.empty();
    effort.spend(3L * upper.length);
  }

  /** Whether the ends of a message whose homes are known lie in more than one subsystem. */
  public static boolean crosses(int[] ends, int[] homes) {
    int first = -1;
    for (int task : ends) {
      if (first >= 0 && homes[task] >= 0 && homes[task] != first) {
        return true;
      }
      first = first < 0 ? homes[task] : first;
    }
    return false;
  }

  /** A quick test without branching; false proves that there is no schedule. */
  public boolean isPlausible() {
    return ledger.holds() && chargeFixedBus() && propagate();
  }

  /** Empty if there is no schedule, or if the effort ran out. */
  public Optional<Schedule> find() {
    if (!isPlausible() || !search()) {
      return Optional.empty();
    }
    List<List<Integer>> priorities = new ArrayList<>();
    for (PriorityStack stack : stacks) {
      List<Integer> order = Indices.toList(stack.items, stack.items.length);
      if (stack.isCan) {
        sends = order.stream().map(item -> new Send(item - instance.tasks, List.of())).toList();
      } else {
        priorities.add(order);
      }
    }
    return Optional.of(new Schedule(priorities, sends));
  }

  /** On a token ring, or without a bus, there is nothing to decide. */
  private boolean chargeFixedBus() {
    if (instance.problem.bus() instanceof Bus.Can || gapSearch.isPresent() || sent.length == 0) {
      return true;
    }
    sends = new ArrayList<>();
    for (int message : sent) {
      sends.add(new Send(message, List.of()));
    }
    effort.spend(10L * sent.length);
    long[] responses = ResponseTimes.ofMessages(instance.problem, sends);
    for (int i = 0; i < sent.length; i++) {
      if (!ledger.raise(instance.tasks + sent[i], responses[i])) {
        return false;
      }
    }
    return true;
  }

  private boolean propagate() {
    int mark = -1;
    double[] seen = new double[stacks.size()];
    for (int round = 0; round < PROPAGATION_ROUNDS && mark != ledger.mark(); round++) {
      mark = ledger.mark();
      for (int s = 0; s < seen.length; s++) {
        // Limits only fall, so an equal sum says that there is nothing new.
        double limits = stacks.get(s).sumOfLimits();
        if (limits != seen[s] && !propagate(stacks.get(s))) {
          return false;
        }
        seen[s] = limits;
      }
    }
    return gapSearch.isEmpty() || gapSearch.get().hasEnoughSlots();
  }

  private boolean propagate(PriorityStack stack) {
    if (!stack.isOrderable()) {
      return false;
    }
    for (int i = 0; i < stack.open && !stack.isCan; i++) {
      int task = stack.items[i];
      if (ledger.chainsOf[task].length > 0 && !ledger.raise(task, stack.earliestResponse(task))) {
        return false;
      }
    }
    return true;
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
    System.arraycopy(bounds, 0, upper, 0, bounds.length);
    return false;
  }

  private boolean settleCarefree() {
    for (boolean progress = true; progress; ) {
      progress = false;
      for (PriorityStack stack : stacks) {
        long latest = stack.latestResponse();
        for (int i = 0; i < stack.open; i++) {
          upper[stack.items[i]] = latest;
        }
      }
      for (PriorityStack stack : stacks) {
        long[] responses = stack.responsesAtBottom();
        for (int i = stack.open - 1; i >= 0; i--) {
          int item = stack.items[i];
          if (responses[i] != ResponseTimes.TOO_LATE && ledger.isCarefree(item, upper)) {
            if (!fix(stack, item, responses[i])) {
              return false;
            }
            progress = true;
            break;
          }
        }
      }
      if (effort.isExhausted()) {
        return false;
      }
    }
    return true;
  }

  private boolean fix(PriorityStack stack, int item, long response) {
    stack.fix(item);
    upper[item] = response;
    return ledger.raise(item, response);
  }

  /** Branches where the least harmful choice harms most. */
  private boolean branch() {
    List<Choice> hardest = List.of();
    for (PriorityStack stack : stacks) {
      if (stack.open > 0) {
        List<Choice> choices = choices(stack);
        if (choices.isEmpty()) {
          return false;
        }
        if (hardest.isEmpty() || choices.get(0).strain() > hardest.get(0).strain()) {
          hardest = choices;
        }
      }
    }
    if (hardest.isEmpty()) {
      Optional<List<Send>> table =
          gapSearch.isPresent() ? gapSearch.get().find() : Optional.of(sends);
      sends = table.orElse(sends);
      return table.isPresent();
    }
    for (Choice choice : hardest) {
      int mark = ledger.mark();
      if (fix(choice.stack(), choice.item(), choice.response()) && propagate() && search()) {
        return true;
      }
      ledger.undo(mark);
      choice.stack().open++;
    }
    return false;
  }

  private record Choice(PriorityStack stack, int item, long response, double strain) {}

  /**
   * The items that can take the lowest open priority. Of two such tasks in the same chains, the
   * longer one suffices: exchanging them delays nobody.
   */
  private List<Choice> choices(PriorityStack stack) {
    long[] responses = stack.responsesAtBottom();
    List<Choice> choices = new ArrayList<>();
    for (int i : Indices.sortedBy(stack.open, position -> -ledger.loads[stack.items[position]])) {
      int item = stack.items[i];
      boolean dominated = false;
      for (Choice longer : choices) {
        dominated |=
            !stack.isCan && Arrays.equals(ledger.chainsOf[longer.item()], ledger.chainsOf[item]);
      }
      if (responses[i] != ResponseTimes.TOO_LATE && !dominated) {
        choices.add(new Choice(stack, item, responses[i], ledger.strain(item, responses[i])));
      }
    }
    choices.sort(Comparator.comparingDouble(Choice::strain));
    return choices;
  }
}
