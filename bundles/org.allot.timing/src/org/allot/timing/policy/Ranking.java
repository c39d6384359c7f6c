package org.allot.timing.policy;

import static org.allot.timing.policy.ResponseTimes.TOO_LATE;

import java.util.function.IntToLongFunction;
import org.allot.timing.problem.Execution;

/**
 * Items while they get priorities from the lowest upwards (Audsley 1991). The response at the
 * lowest open priority depends only on which items are still open. Under a policy without ranks it
 * is the same at every priority. Methods take an item's position.
 */
public abstract class Ranking {
  final Loads loads;
  final Workload workload = new Workload();

  /** The open items, then the others from high to low priority. */
  int[] items = new int[8];

  int open;
  int size;

  private final Arbitration policy;
  private boolean overloaded;

  /** Among the open items that have one. */
  private int lowestPriority;

  Ranking(Arbitration policy) {
    this.policy = policy;
    loads = policy.loads;
  }

  /**
   * Starts anew with the first {@code count} items, of which the first {@code unranked} are open.
   */
  public final void reset(int[] source, int unranked, int count) {
    if (items.length < count) {
      items = new int[2 * count];
    }
    System.arraycopy(source, 0, items, 0, count);
    open = unranked;
    size = count;
    overloaded = !policy.isWithinLoad(items, size);
    if (policy.hasPriorities) {
      sortByPriority();
      findLowestPriority();
    }
    workload.count(size);
    begin();
  }

  /** By insertion, since they come nearly sorted. */
  private void sortByPriority() {
    int[] priorities = loads.priorities();
    for (int i = 1; i < open; i++) {
      int item = items[i];
      int at = i;
      for (; at > 0 && priorities[items[at - 1]] < priorities[item]; at--) {
        items[at] = items[at - 1];
      }
      items[at] = item;
    }
  }

  private void findLowestPriority() {
    lowestPriority = Execution.ANY_PRIORITY;
    for (int i = open - 1; i >= 0 && lowestPriority == Execution.ANY_PRIORITY; i--) {
      lowestPriority = loads.priorities()[items[i]];
    }
  }

  public final int open() {
    return open;
  }

  public final int item(int position) {
    return items[position];
  }

  /** Whether the stated priorities let an open item rank below all others. */
  final boolean mayBeLowest(int position) {
    return !policy.hasPriorities || loads.priorities()[items[position]] <= lowestPriority;
  }

  /**
   * An open item's response at the lowest open priority; {@code TOO_LATE} if it cannot take that.
   */
  public final long responseAtBottom(int position, long limit) {
    return overloaded || !mayBeLowest(position) ? TOO_LATE : response(items[position], limit);
  }

  /** Whether {@link #responseAtBottom} is within the limit, which is often quicker to tell. */
  public final boolean bears(int position, long limit) {
    return !overloaded && mayBeLowest(position) && meets(items[position], limit);
  }

  /** Gives an open item the lowest open priority. The others keep their order. */
  public final void sink(int position) {
    int item = items[position];
    System.arraycopy(items, position + 1, items, position, --open - position);
    items[open] = item;
    if (policy.hasPriorities) {
      findLowestPriority();
    }
    leave(item);
  }

  /**
   * Sinks items while one can bear it, and returns how many stay open. If all may sink, the items
   * fit in some order exactly if none stays.
   *
   * @param limits by item; negative for one that must stay open
   */
  public final int peel(IntToLongFunction limits) {
    for (int before = open + 1; open < before && open > 0; ) {
      before = open;
      workload.count(open);
      for (int i = open - 1; i >= 0; i--) {
        long limit = limits.applyAsLong(items[i]);
        if (limit >= 0 && bears(i, limit)) {
          sink(i);
        }
      }
    }
    return open;
  }

  /** The steps of effort since the last call. */
  public final long takeWork() {
    return workload.takeTerms();
  }

  /** Takes note of new items. */
  abstract void begin();

  /** Takes note that an item has sunk. */
  void leave(int item) {}

  /** {@code TOO_LATE} past the limit. */
  abstract long response(int item, long limit);

  boolean meets(int item, long limit) {
    return response(item, limit) <= limit;
  }

  /** Roughly the share by which the resource is too slow for an item that misses at the bottom. */
  double overrun(int item) {
    return 0;
  }
}
