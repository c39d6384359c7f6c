package org.allot.optimizer.auto.schedule;

import java.util.Arrays;
import org.allot.optimizer.auto.instance.Indices;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.timing.policy.Carrier;
import org.allot.timing.policy.ResponseTimes;
import org.allot.timing.problem.Limits;

/**
 * Lower bounds on response times, and the slack that they leave to each chain. An item is a task,
 * or one of the {@link Crossings}. Every change can be taken back.
 */
final class ChainLedger {
  static final int NO_ITEM = -1;

  final long[] lower;

  /** The chains whose latency contains an item's response, once per occurrence, ascending. */
  final int[][] chainsOf;

  private final long[] deadlines;
  private final long[] slack;
  private final int[][] itemsOfChain;
  private int[] trailItems = new int[64];
  private long[] trailValues = new long[64];
  private int trailSize;

  /** The responses are lower bounds, by task; homes are negative where unknown. */
  ChainLedger(Instance instance, Crossings crossings, long[] responses, int[] homes) {
    lower = Arrays.copyOf(responses, crossings.items());
    deadlines = Arrays.copyOf(instance.limits, crossings.items());
    Carrier[] carriers = instance.topology.carriers;
    for (int bus = 0, item = instance.tasks; bus < carriers.length; bus++) {
      for (int message : crossings.sent[bus]) {
        lower[item] = Math.min(carriers[bus].leastResponse(message), Limits.MAX_TIME + 1);
        deadlines[item++] = carriers[bus].policy().limit(message);
      }
    }
    slack = instance.chainBudgets.clone();
    itemsOfChain = new int[slack.length][];
    for (int c = 0; c < slack.length && !crossings.areImpossible; c++) {
      enter(c, instance, crossings, homes);
    }
    chainsOf =
        Indices.transpose(
            crossings.areImpossible ? 0 : slack.length, lower.length, c -> itemsOfChain[c]);
  }

  private void enter(int chain, Instance instance, Crossings crossings, int[] homes) {
    int[] path = instance.tasksOfChain[chain];
    int[] items = new int[path.length];
    int count = 0;
    long least = 0;
    for (int task : path) {
      if (instance.chainsOfTask[task].length > 0) {
        items[count++] = task;
      }
    }
    for (int hop = 0; hop + 1 < path.length; hop++) {
      if (homes[path[hop]] >= 0 && homes[path[hop + 1]] >= 0) {
        for (int bus : instance.topology.routes.between(homes[path[hop]], homes[path[hop + 1]])) {
          items = count < items.length ? items : Arrays.copyOf(items, 2 * count);
          items[count++] = crossings.item(bus, instance.messagesOfChain[chain][hop]);
          least = ResponseTimes.add(least, instance.periods[path[hop]]);
        }
      }
    }
    itemsOfChain[chain] = count == items.length ? items : Arrays.copyOf(items, count);
    for (int item : itemsOfChain[chain]) {
      least = ResponseTimes.add(least, lower[item]);
    }
    slack[chain] -= least;
  }

  boolean holds() {
    for (long left : slack) {
      if (left < 0) {
        return false;
      }
    }
    return true;
  }

  /** The latest response that the item's deadline and chains allow. */
  long limit(int item) {
    long limit = deadlines[item];
    for (int chain : chainsOf[item]) {
      limit = Math.min(limit, lower[item] + slack[chain]);
    }
    return limit;
  }

  /** Raises an item's bound, and returns whether its deadline and chains still hold. */
  boolean raise(int item, long response) {
    if (response > limit(item)) {
      return false;
    }
    if (response <= lower[item]) {
      return true;
    }
    if (trailSize == trailItems.length) {
      trailItems = Arrays.copyOf(trailItems, 2 * trailSize);
      trailValues = Arrays.copyOf(trailValues, 2 * trailSize);
    }
    trailItems[trailSize] = item;
    trailValues[trailSize++] = lower[item];
    return set(item, response);
  }

  int mark() {
    return trailSize;
  }

  void undo(int mark) {
    while (trailSize > mark) {
      trailSize--;
      set(trailItems[trailSize], trailValues[trailSize]);
    }
  }

  /** Whether the item's chains hold even if every item responds as late as {@code upper} says. */
  boolean isCarefree(int item, long[] upper) {
    for (int chain : chainsOf[item]) {
      long left = slack[chain];
      for (int other : itemsOfChain[chain]) {
        left -= Math.max(0, Math.min(upper[other], deadlines[other]) - lower[other]);
        if (left < 0) {
          return false;
        }
      }
    }
    return true;
  }

  /** The largest part of a chain's slack that this response would use up. */
  double strain(int item, long response) {
    double strain = 0;
    for (int chain : chainsOf[item]) {
      strain = Math.max(strain, (response - lower[item]) / (slack[chain] + 1.0));
    }
    return strain;
  }

  private boolean set(int item, long response) {
    boolean holds = true;
    for (int chain : chainsOf[item]) {
      slack[chain] -= response - lower[item];
      holds &= slack[chain] >= 0;
    }
    lower[item] = response;
    return holds;
  }
}
