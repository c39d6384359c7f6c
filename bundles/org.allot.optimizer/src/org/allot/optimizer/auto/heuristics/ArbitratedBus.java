package org.allot.optimizer.auto.heuristics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.allot.optimizer.auto.instance.Effort;
import org.allot.optimizer.auto.instance.Indices;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.timing.policy.ResponseTimes;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Send;

/**
 * CAN in deadline-monotonic order, a token ring, or no bus. Messages of equal deadline and period
 * form a class; where there would be too many, both times are rounded down until few are left.
 */
final class ArbitratedBus implements BusModel {
  private static final int MOST_CLASSES = 24;

  private final Instance instance;
  private final boolean isCan;
  private final boolean exists;
  private final int[] classOf;
  private final long[] deadlines;
  private final long[] periods;
  private final long[] loads;

  /** By class: the longest message that can block it on CAN, or its own longest on a token ring. */
  private final long[] longest;

  private final long[] responses;
  private final int[] members;
  private final double averageShare;
  private long rotation;
  private int count;

  ArbitratedBus(Instance instance) {
    this.instance = instance;
    isCan = instance.problem.bus() instanceof Bus.Can;
    exists = !(instance.problem.bus() instanceof Bus.None);
    int messages = instance.transmissions.length;
    classOf = new int[messages];
    List<Times> classes = classify();
    deadlines = new long[classes.size()];
    periods = new long[classes.size()];
    Arrays.setAll(deadlines, c -> classes.get(c).deadline());
    Arrays.setAll(periods, c -> classes.get(c).period());
    loads = new long[classes.size()];
    longest = new long[classes.size()];
    responses = new long[classes.size()];
    members = new int[classes.size()];
    double total = 0;
    for (int m = 0; m < messages; m++) {
      for (int c = isCan ? 0 : classOf[m]; c <= classOf[m]; c++) {
        longest[c] = Math.max(longest[c], instance.transmissions[m]);
      }
      total += (double) instance.transmissions[m] / instance.messageDeadlines[m];
    }
    averageShare = Math.max(Double.MIN_NORMAL, total / Math.max(1, messages));
  }

  private record Times(long deadline, long period) implements Comparable<Times> {
    @Override
    public int compareTo(Times other) {
      return deadline != other.deadline
          ? Long.compare(deadline, other.deadline)
          : Long.compare(period, other.period);
    }
  }

  private List<Times> classify() {
    Times[] times = new Times[classOf.length];
    TreeSet<Times> distinct = new TreeSet<>();
    for (int digits = 64;
        digits > 0 && (digits == 64 || distinct.size() > MOST_CLASSES);
        digits = Math.min(6, digits - 1)) {
      distinct.clear();
      for (int m = 0; m < times.length; m++) {
        times[m] =
            new Times(
                leading(instance.messageDeadlines[m], digits),
                leading(instance.messagePeriods[m], digits));
        distinct.add(times[m]);
      }
    }
    List<Times> classes = new ArrayList<>(distinct);
    Arrays.setAll(classOf, m -> Collections.binarySearch(classes, times[m]));
    return classes;
  }

  private static long leading(long time, int binaryDigits) {
    int dropped = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(time) - binaryDigits);
    return time >> dropped << dropped;
  }

  @Override
  public void change(int message, int sign) {
    loads[classOf[message]] += sign * instance.transmissions[message];
    members[classOf[message]] += sign;
    rotation += sign * instance.transmissions[message];
    count += sign;
  }

  @Override
  public double excess() {
    if (!exists) {
      return count;
    }
    double excess = 0;
    for (int c = 0; c < loads.length; c++) {
      if (members[c] > 0) {
        long response = isCan ? canResponse(c) : rotation + longest[c];
        responses[c] = Math.min(response, deadlines[c]);
        if (response > deadlines[c]) {
          double over = (double) (response - deadlines[c]) / deadlines[c] / averageShare;
          // A ring is relieved as well by taking its most urgent messages off.
          excess =
              isCan
                  ? Math.max(excess, over)
                  : excess + Math.min(over, members[c] * (2 - 1 / (1 + over)));
        }
      }
    }
    return excess;
  }

  private long canResponse(int c) {
    long base = loads[c] + longest[c];
    long demand = ResponseTimes.demand(deadlines[c], base, loads, periods, c);
    boolean isClose = demand > deadlines[c] && demand - deadlines[c] < deadlines[c] / 8;
    if (isClose || demand <= deadlines[c] && instance.chainBudgets.length > 0) {
      return Math.min(demand, ResponseTimes.fixedPoint(base, loads, periods, c, deadlines[c]));
    }
    return demand;
  }

  @Override
  public long response(int message) {
    return responses[classOf[message]];
  }

  @Override
  public Optional<List<Send>> schedule(int[] sent, Effort effort) {
    List<Send> sends = new ArrayList<>();
    for (int i : Indices.sortedBy(sent.length, position -> classOf[sent[position]])) {
      sends.add(new Send(sent[i], List.of()));
    }
    return Optional.of(sends);
  }
}
