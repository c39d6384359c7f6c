package org.allot.optimizer.auto.instance;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.allot.timing.policy.Arbitration;

/**
 * Instants at one of which every schedulable core has done all the work released so far, if its
 * policy {@link Arbitration#idlesByLatestLimit}. Its lowest task ends by the latest deadline, and
 * the demand changes only at releases (Lehoczky, Sha and Ding).
 */
final class BusyWindows {
  private static final int MOST_RELEASES = 5000;
  private static final int MOST_WINDOWS = 200;
  private static final int MOST_PERIODS = 64;

  private BusyWindows() {}

  /** None if there would be too many. */
  static long[] of(Instance instance) {
    long horizon = 1;
    Set<Long> distinct = new TreeSet<>();
    for (int task = 0; task < instance.tasks; task++) {
      horizon = Math.max(horizon, instance.limits[task]);
      distinct.add(instance.periods[task]);
    }
    long[] periods = new long[distinct.size()];
    int count = 0;
    double releases = 0;
    boolean isHarmonic = true;
    for (long period : distinct) {
      periods[count++] = period;
      releases += horizon / 2.0 / period;
      isHarmonic &= horizon % period == 0;
    }
    if (isHarmonic || releases > MOST_RELEASES || periods.length > MOST_PERIODS) {
      return new long[0];
    }
    // A window in the first half is no better than its double.
    TreeSet<Long> instants = new TreeSet<>(Set.of(horizon));
    for (long period : periods) {
      for (long instant = horizon / period * period; 2 * instant > horizon; instant -= period) {
        instants.add(instant);
      }
    }
    List<Long> windows = new ArrayList<>();
    for (long instant : instants.descendingSet()) {
      if (windows.stream().noneMatch(window -> isRoomier(window, instant, periods))) {
        windows.removeIf(window -> isRoomier(instant, window, periods));
        windows.add(instant);
      }
      if (windows.size() > MOST_WINDOWS) {
        return new long[0];
      }
    }
    return windows.stream().mapToLong(Long::longValue).toArray();
  }

  /** Whether no task takes a larger share of the first window than of the second. */
  private static boolean isRoomier(long first, long second, long[] periods) {
    for (long period : periods) {
      // Few releases times a time cannot overflow.
      if (((first - 1) / period + 1) * second > ((second - 1) / period + 1) * first) {
        return false;
      }
    }
    return true;
  }
}
