package org.allot.optimizer.auto.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.allot.optimizer.auto.instance.WorkBudget;
import org.allot.timing.policy.Carrier;
import org.allot.timing.problem.Send;

/**
 * Decides how long each message may take on the buses that reserve their time in advance, within
 * the slack of its chains, and finds their schedules.
 */
final class ReservationSearch {
  private final Carrier[] carriers;
  private final int[] buses;
  private final Crossings crossings;
  private final ChainLedger ledger;
  private final WorkBudget effort;

  /** By item of the ledger: the response that it has been given, or 0. */
  private final long[] granted;

  private final List<Send> sends = new ArrayList<>();

  ReservationSearch(
      Carrier[] carriers, int[] buses, Crossings crossings, ChainLedger ledger, WorkBudget effort) {
    this.carriers = carriers;
    this.buses = buses;
    this.crossings = crossings;
    this.ledger = ledger;
    this.effort = effort;
    granted = new long[buses.length == 0 ? 0 : crossings.items()];
  }

  /** A quick test; false proves that there is no schedule. */
  boolean isPlausible() {
    for (int bus : buses) {
      effort.spend(2L * crossings.sent[bus].length);
      if (!carriers[bus].mayFit(
          crossings.sent[bus], message -> limit(crossings.item(bus, message)))) {
        return false;
      }
    }
    return true;
  }

  private long limit(int item) {
    return granted[item] > 0 ? granted[item] : ledger.limit(item);
  }

  /** Empty if there is no schedule, or if the effort ran out. */
  Optional<List<Send>> find() {
    return find(0, 0) ? Optional.of(sends) : Optional.empty();
  }

  private boolean find(int b, int position) {
    if (b == buses.length) {
      return true;
    }
    if (!isPlausible() || effort.isExhausted()) {
      return false;
    }
    int bus = buses[b];
    int[] sent = crossings.sent[bus];
    if (position == sent.length) {
      Optional<List<Send>> table =
          carriers[bus].schedule(sent, message -> granted[crossings.item(bus, message)], effort);
      return table.isPresent() && find(b + 1, 0) && sends.addAll(0, table.get());
    }
    int item = crossings.firstItem(bus) + position;
    boolean competes = competesWithLater(b, item);
    boolean isFound = false;
    for (long response = carriers[bus].latestResponse(sent[position], ledger.limit(item));
        response > 0 && !effort.isExhausted();
        response = carriers[bus].latestResponse(sent[position], response - 1)) {
      int mark = ledger.mark();
      granted[item] = response;
      boolean isAffordable = ledger.raise(item, response);
      isFound = isAffordable && find(b, position + 1);
      ledger.undo(mark);
      if (isFound || isAffordable && !competes) {
        break;
      }
    }
    granted[item] = 0;
    return isFound;
  }

  /** A quicker response helps only by leaving slack to a later message of the same chain. */
  private boolean competesWithLater(int b, int item) {
    for (int chain : ledger.chainsOf[item]) {
      for (int i = b; i < buses.length; i++) {
        for (int later = Math.max(item + 1, crossings.firstItem(buses[i]));
            later < crossings.firstItem(buses[i] + 1);
            later++) {
          if (Arrays.binarySearch(ledger.chainsOf[later], chain) >= 0) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
