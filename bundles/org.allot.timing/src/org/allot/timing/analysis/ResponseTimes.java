package org.allot.timing.analysis;

import java.math.BigInteger;
import java.util.List;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Message;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Send;
import org.allot.timing.problem.Task;

/**
 * Worst-case response times on an ECU and on each bus. Sums saturate at {@link #TOO_LATE}, so an
 * overflow reads as a missed deadline and never as a met one.
 */
public final class ResponseTimes {
  /** A response time past the limit that the caller gave, or one that does not exist. */
  public static final long TOO_LATE = Long.MAX_VALUE;

  /** Most iterations end within this many steps; longer ones are worth an exact division. */
  private static final int STEPS_BEFORE_JUMP = 32;

  private ResponseTimes() {}

  /**
   * The least R = base + sum of ceil(R / period) * load over the first {@code higher} entries of
   * the arrays, or {@link #TOO_LATE} if it exceeds the limit. For a task, the base is its WCET.
   */
  public static long fixedPoint(long base, long[] loads, long[] periods, int higher, long limit) {
    return fixedPointFrom(base, base, loads, periods, higher, limit);
  }

  /** As {@link #fixedPoint}, from a positive start that is known not to exceed the result. */
  public static long fixedPointFrom(
      long start, long base, long[] loads, long[] periods, int higher, long limit) {
    long response = start;
    for (long step = 1; response <= limit && response != TOO_LATE; step++) {
      long demand = demand(response, base, loads, periods, higher);
      if (demand <= response) {
        return demand;
      }
      response =
          step % STEPS_BEFORE_JUMP == 0 && Long.bitCount(step) == 1 && demand <= limit
              ? Math.max(demand, fluidBound(demand, base, loads, periods, higher))
              : demand;
    }
    return TOO_LATE;
  }

  /** The right side of the equation of {@link #fixedPoint}, for R = {@code window}. */
  public static long demand(long window, long base, long[] loads, long[] periods, int higher) {
    long demand = base;
    for (int i = 0; i < higher; i++) {
      long period = periods[i];
      demand =
          add(demand, window <= period ? loads[i] : multiply((window - 1) / period + 1, loads[i]));
    }
    return demand;
  }

  /**
   * A lower bound on the fixed point, given that it is at least {@code reached}: entries with a
   * shorter period count with their utilization, rounded down, and the others with one job.
   */
  private static long fluidBound(
      long reached, long base, long[] loads, long[] periods, int higher) {
    int bits = 128;
    BigInteger idle = BigInteger.ONE.shiftLeft(bits);
    long fixed = base;
    for (int i = 0; i < higher; i++) {
      if (periods[i] < reached) {
        idle =
            idle.subtract(
                BigInteger.valueOf(loads[i])
                    .shiftLeft(bits)
                    .divide(BigInteger.valueOf(periods[i])));
      } else {
        fixed = add(fixed, loads[i]);
      }
    }
    if (idle.signum() <= 0) {
      return TOO_LATE;
    }
    BigInteger bound = BigInteger.valueOf(fixed).shiftLeft(bits).divide(idle);
    return bound.bitLength() < Long.SIZE ? bound.longValue() : TOO_LATE;
  }

  /**
   * The response times of tasks on one ECU, highest priority first, each {@link #TOO_LATE} past its
   * deadline. The type must have a WCET for every task.
   */
  public static long[] ofTasks(Problem problem, int type, List<Integer> tasks) {
    return ofTasks(problem, type, tasks, 1);
  }

  /** With {@code patience} above 1, a response is followed up to that multiple of its deadline. */
  static long[] ofTasks(Problem problem, int type, List<Integer> tasks, int patience) {
    long[] responses = new long[tasks.size()];
    Interference higher = new Interference(tasks.size());
    long reached = 0;
    for (int i = 0; i < responses.length; i++) {
      Task task = problem.tasks().get(tasks.get(i));
      long wcet = task.wcet(type);
      // A task cannot end before the one above it has.
      reached = add(reached, wcet);
      responses[i] = higher.fixedPoint(reached, wcet, multiply(task.deadline(), patience));
      reached = responses[i] == TOO_LATE ? reached : responses[i];
      higher.add(wcet, task.period());
    }
    return responses;
  }

  /**
   * The response times of the messages on the bus, in their order, each {@link #TOO_LATE} past its
   * deadline.
   */
  public static long[] ofMessages(Problem problem, List<Send> sends) {
    return ofMessages(problem, sends, 1);
  }

  static long[] ofMessages(Problem problem, List<Send> sends, int patience) {
    List<Message> messages =
        sends.stream().map(send -> problem.messages().get(send.message())).toList();
    long rotation = 0;
    long[] blocking = new long[sends.size() + 1];
    for (int i = sends.size() - 1; i >= 0; i--) {
      rotation = add(rotation, messages.get(i).transmission());
      blocking[i] = Math.max(blocking[i + 1], messages.get(i).transmission());
    }
    long[] responses = new long[sends.size()];
    Interference higher = new Interference(sends.size());
    for (int i = 0; i < responses.length; i++) {
      long transmission = messages.get(i).transmission();
      long limit = multiply(messages.get(i).deadline(), patience);
      long response = TOO_LATE;
      if (problem.bus() instanceof Bus.TokenRing) {
        response = add(transmission, rotation);
      } else if (problem.bus() instanceof Bus.Can) {
        response = higher.fixedPoint(transmission + blocking[i], transmission + blocking[i], limit);
        higher.add(transmission, problem.messagePeriod(sends.get(i).message()));
      } else if (problem.bus() instanceof Bus.Tdma tdma && !sends.get(i).slots().isEmpty()) {
        response = onTdma(tdma, transmission, widestGap(tdma, sends.get(i).slots()));
      }
      responses[i] = response <= limit ? response : TOO_LATE;
    }
    return responses;
  }

  /** The response of a message that may wait {@code gap} slots for its own. */
  public static long onTdma(Bus.Tdma bus, long transmission, int gap) {
    return transmission > bus.slotLength()
        ? TOO_LATE
        : add(multiply(gap, bus.slotLength()), transmission);
  }

  /** The widest gap with which a message responds by the deadline; 0 if there is none. */
  public static int widestAffordableGap(Bus.Tdma bus, long transmission, long deadline) {
    if (transmission > bus.slotLength() || deadline < transmission) {
      return 0;
    }
    return (int) Math.min(bus.slots(), (deadline - transmission) / bus.slotLength());
  }

  /** The largest cyclic distance from one slot to the next, of at least one sorted slot. */
  public static int widestGap(Bus.Tdma bus, List<Integer> slots) {
    int widest = slots.get(0) + bus.slots() - slots.get(slots.size() - 1);
    for (int i = 1; i < slots.size(); i++) {
      widest = Math.max(widest, slots.get(i) - slots.get(i - 1));
    }
    return widest;
  }

  /** The saturating sum of two values that are not negative. */
  public static long add(long a, long b) {
    long sum = a + b;
    return sum < 0 ? TOO_LATE : sum;
  }

  /** The saturating product of two values that are not negative. */
  public static long multiply(long a, long b) {
    long product = a * b;
    return product < 0 || Math.multiplyHigh(a, b) != 0 ? TOO_LATE : product;
  }
}
