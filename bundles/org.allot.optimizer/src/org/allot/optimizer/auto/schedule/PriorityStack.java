package org.allot.optimizer.auto.schedule;

import static org.allot.timing.policy.ResponseTimes.TOO_LATE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.allot.optimizer.auto.instance.Indices;
import org.allot.optimizer.auto.instance.WorkBudget;
import org.allot.timing.policy.Arbitration;
import org.allot.timing.policy.Ranking;

/**
 * The items on a core or a bus while they get priorities from the lowest upwards, within the limits
 * that the {@link ChainLedger} leaves them. Items are numbered as their policy does.
 */
final class PriorityStack {
  final Arbitration policy;

  /** The open items, then the fixed ones from high to low priority. */
  final int[] items;

  int open;

  private final IntUnaryOperator entryOfItem;
  private final ChainLedger ledger;
  private final WorkBudget effort;
  private final Ranking ranking;

  /** An item that can take the lowest open priority. */
  record Choice(PriorityStack stack, int item, int entry, long response, double strain) {}

  PriorityStack(
      Arbitration policy,
      int[] items,
      IntUnaryOperator entryOfItem,
      ChainLedger ledger,
      WorkBudget effort) {
    this.policy = policy;
    this.items = items;
    this.entryOfItem = entryOfItem;
    this.ledger = ledger;
    this.effort = effort;
    open = items.length;
    ranking = policy.ranking();
  }

  private long limit(int item) {
    int entry = entryOfItem.applyAsInt(item);
    return entry == ChainLedger.NO_ITEM ? policy.limit(item) : ledger.limit(entry);
  }

  private boolean isChained(int item) {
    int entry = entryOfItem.applyAsInt(item);
    return entry != ChainLedger.NO_ITEM && ledger.chainsOf[entry].length > 0;
  }

  private void load() {
    effort.spend(ranking.takeWork());
    ranking.reset(items, open, items.length);
  }

  /** Where the order does not matter: charges each item its one response, and fixes them all. */
  boolean settleUnranked() {
    load();
    for (int i = 0; i < open; i++) {
      int item = ranking.item(i);
      boolean holds =
          isChained(item)
              ? ledger.raise(entryOfItem.applyAsInt(item), ranking.responseAtBottom(i, limit(item)))
              : ranking.bears(i, limit(item));
      if (!holds) {
        effort.spend(ranking.takeWork());
        return false;
      }
    }
    effort.spend(ranking.takeWork());
    open = 0;
    return true;
  }

  double sumOfLimits() {
    double sum = 0;
    for (int i = 0; i < open; i++) {
      sum += limit(items[i]);
    }
    return sum;
  }

  /** Whether some order keeps every open item within its current limit. */
  boolean isOrderable() {
    load();
    return ranking.peel(this::limit) == 0;
  }

  /**
   * Raises each open item of a chain to its earliest response: it ranks below all that cannot be
   * sent below it. Returns whether the chains still hold.
   */
  boolean raiseToEarliest() {
    for (int i = 0; i < open; i++) {
      int kept = items[i];
      if (isChained(kept)) {
        load();
        ranking.peel(item -> item == kept ? -1 : limit(item));
        int position = 0;
        while (ranking.item(position) != kept) {
          position++;
        }
        if (!ledger.raise(
            entryOfItem.applyAsInt(kept), ranking.responseAtBottom(position, limit(kept)))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Notes for each open item of a chain a time after which it responds in no order. */
  void noteLatest(long[] upper) {
    load();
    for (int i = 0; i < open; i++) {
      int item = ranking.item(i);
      if (isChained(item)) {
        upper[entryOfItem.applyAsInt(item)] = ranking.responseAtBottom(i, limit(item));
      }
    }
  }

  /** Sends items whose chains cannot suffer as low as they can bear; returns whether any went. */
  boolean sinkCarefree(long[] upper) {
    load();
    int before = open;
    open =
        ranking.peel(
            item ->
                !isChained(item) || ledger.isCarefree(entryOfItem.applyAsInt(item), upper)
                    ? limit(item)
                    : -1);
    for (int i = 0; i < before; i++) {
      items[i] = ranking.item(i);
    }
    return open < before;
  }

  /**
   * The items of chains that can take the lowest open priority, the least harmful first. Of two
   * exchangeable ones in the same chains, the costlier suffices.
   */
  List<Choice> choices() {
    load();
    List<Choice> choices = new ArrayList<>();
    for (int i : Indices.sortedBy(open, position -> -policy.cost(ranking.item(position)))) {
      int item = ranking.item(i);
      int entry = entryOfItem.applyAsInt(item);
      boolean isNeeded = isChained(item);
      for (int c = 0; c < choices.size() && isNeeded; c++) {
        Choice costlier = choices.get(c);
        isNeeded =
            !policy.areExchangeable(costlier.item(), item)
                || !Arrays.equals(ledger.chainsOf[costlier.entry()], ledger.chainsOf[entry]);
      }
      long response = isNeeded ? ranking.responseAtBottom(i, limit(item)) : TOO_LATE;
      if (response != TOO_LATE) {
        choices.add(new Choice(this, item, entry, response, ledger.strain(entry, response)));
      }
    }
    choices.sort(Comparator.comparingDouble(Choice::strain));
    return choices;
  }

  /** Gives an open item the lowest open priority. */
  void fix(int item) {
    int position = --open;
    while (items[position] != item) {
      position--;
    }
    System.arraycopy(items, position + 1, items, position, open - position);
    items[open] = item;
  }
}
