package org.allot.optimizer.auto.schedule;

import org.allot.optimizer.auto.instance.Effort;
import org.allot.timing.policy.ResponseTimes;

/**
 * The items on an ECU or a CAN bus while they get priorities from the lowest upwards, as in
 * Audsley's algorithm. The response at the lowest open priority depends only on which items are
 * still open.
 */
final class PriorityStack {
  /** The open items, then the fixed ones from high to low priority. */
  final int[] items;

  final boolean isCan;
  int open;

  private final ChainLedger ledger;
  private final Effort effort;
  private final int[] work;
  private final long[] loads;
  private final long[] periods;

  PriorityStack(ChainLedger ledger, int[] items, boolean isCan, Effort effort) {
    this.ledger = ledger;
    this.items = items;
    this.isCan = isCan;
    this.effort = effort;
    open = items.length;
    work = new int[open];
    loads = new long[open];
    periods = new long[open];
  }

  /** For each open item, its response at the lowest open priority, if that is within its limit. */
  long[] responsesAtBottom() {
    long[] responses = new long[open];
    load();
    long blocking = blocking();
    long shared = level(open, blocking);
    for (int i = 0; i < open; i++) {
      responses[i] = response(i, open, blocking, shared);
    }
    return responses;
  }

  /** No open item responds later than this, in any order. */
  long latestResponse() {
    load();
    long blocking = blocking();
    for (int i = 0; i < open && isCan; i++) {
      blocking = Math.max(blocking, loads[i]);
    }
    return level(open, blocking);
  }

  void fix(int item) {
    int position = --open;
    while (items[position] != item) {
      position--;
    }
    items[position] = items[open];
    items[open] = item;
  }

  double sumOfLimits() {
    double sum = 0;
    for (int i = 0; i < open; i++) {
      sum += ledger.limit(items[i]);
    }
    return sum;
  }

  /** Whether some order keeps every open item within its current limit. */
  boolean isOrderable() {
    load();
    return peel(-1) == 0;
  }

  /**
   * The earliest response of an open task in any order that keeps the others within their limits.
   */
  long earliestResponse(int task) {
    load();
    return level(peel(task), 0);
  }

  /**
   * Sends items other than {@code kept} to the bottom while they can bear it; returns how many
   * stay.
   */
  private int peel(int kept) {
    int size = open;
    long blocking = blocking();
    for (int before = size + 1; size < before && size > 0; ) {
      before = size;
      long shared = level(size, blocking);
      for (int i = size - 1; i >= 0; i--) {
        // As items leave, the shared level only falls, so a stale one errs on the late side.
        if (work[i] != kept && response(i, size, blocking, shared) != ResponseTimes.TOO_LATE) {
          blocking = isCan ? Math.max(blocking, loads[i]) : 0;
          size--;
          work[i] = work[size];
          loads[i] = loads[size];
          periods[i] = periods[size];
        }
      }
    }
    return size;
  }

  private long response(int i, int size, long blocking, long shared) {
    long limit = ledger.limit(work[i]);
    long response = isCan && loads[i] > blocking ? level(size, loads[i]) : shared;
    return response <= limit ? response : ResponseTimes.TOO_LATE;
  }

  /**
   * The busy period of the first items. An item that ends it within its own period counts once in
   * it, so this is that item's response at their lowest priority.
   */
  private long level(int size, long blocking) {
    effort.spend(2L * size + 2);
    long longest = 0;
    for (int i = 0; i < size; i++) {
      longest = Math.max(longest, periods[i]);
    }
    return ResponseTimes.fixedPointFrom(1, blocking, loads, periods, size, longest);
  }

  private long blocking() {
    long blocking = 0;
    for (int i = open; i < items.length && isCan; i++) {
      blocking = Math.max(blocking, ledger.loads[items[i]]);
    }
    return blocking;
  }

  private void load() {
    for (int i = 0; i < open; i++) {
      work[i] = items[i];
      loads[i] = ledger.loads[items[i]];
      periods[i] = ledger.periods[items[i]];
    }
  }
}
