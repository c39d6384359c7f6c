package org.allot.timing.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;

/**
 * The messages of a bus by deadline and period, the most urgent class first. Where there would be
 * too many classes, both times are rounded down until few are left.
 */
final class MessageClasses {
  private static final int MOST_CLASSES = 24;

  /** By message. */
  final int[] classOf;

  final long[] deadlines;
  final long[] periods;

  /** By class: its longest message, and all its messages together. */
  final long[] longest;

  final long[] totals;

  /** What an average message takes of the time until its deadline. */
  final double averageShare;

  private record Times(long deadline, long period) {}

  MessageClasses(Carrier carrier) {
    Policy policy = carrier.policy();
    classOf = new int[policy.loads.size() - carrier.frames().size()];
    List<Times> classes = classify(policy);
    deadlines = classes.stream().mapToLong(Times::deadline).toArray();
    periods = classes.stream().mapToLong(Times::period).toArray();
    longest = new long[classes.size()];
    totals = new long[classes.size()];
    double total = 0;
    for (int m = 0; m < classOf.length; m++) {
      longest[classOf[m]] = Math.max(longest[classOf[m]], policy.cost(m));
      totals[classOf[m]] += policy.cost(m);
      total += (double) policy.cost(m) / policy.limit(m);
    }
    averageShare = Math.max(Double.MIN_NORMAL, total / Math.max(1, classOf.length));
  }

  int count() {
    return deadlines.length;
  }

  private List<Times> classify(Policy policy) {
    Comparator<Times> urgency =
        Comparator.comparingLong(Times::deadline).thenComparingLong(Times::period);
    Times[] times = new Times[classOf.length];
    TreeSet<Times> distinct = new TreeSet<>(urgency);
    for (int digits = Long.SIZE;
        digits > 0 && (digits == Long.SIZE || distinct.size() > MOST_CLASSES);
        digits = Math.min(6, digits - 1)) {
      distinct.clear();
      for (int m = 0; m < times.length; m++) {
        times[m] = new Times(leading(policy.limit(m), digits), leading(policy.period(m), digits));
        distinct.add(times[m]);
      }
    }
    List<Times> classes = new ArrayList<>(distinct);
    Arrays.setAll(classOf, m -> Collections.binarySearch(classes, times[m], urgency));
    return classes;
  }

  /** Rounded down to its leading digits. */
  static long leading(long time, int binaryDigits) {
    int dropped = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(time) - binaryDigits);
    return time >> dropped << dropped;
  }
}
