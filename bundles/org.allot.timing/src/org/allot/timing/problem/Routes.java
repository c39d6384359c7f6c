package org.allot.timing.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The one way between any two subsystems, in the forest that they form with the buses. */
public final class Routes {
  private static final int[] NO_BUSES = {};
  private static final int[] BROKEN = {};

  /** By subsystem. */
  private final int[] attachments;

  /** By the attachments of two different subsystems; no buses where there is no way. */
  private final int[][][] ways;

  public Routes(Problem problem) {
    List<List<Integer>> busesOfSubsystem = new ArrayList<>();
    problem.subsystems().forEach(subsystem -> busesOfSubsystem.add(new ArrayList<>()));
    for (int bus = 0; bus < problem.buses().size(); bus++) {
      for (int subsystem : problem.buses().get(bus).subsystems()) {
        busesOfSubsystem.get(subsystem).add(bus);
      }
    }
    List<List<Integer>> distinct = busesOfSubsystem.stream().distinct().toList();
    attachments = busesOfSubsystem.stream().mapToInt(distinct::indexOf).toArray();
    ways = new int[distinct.size()][distinct.size()][];
    for (int from = 0; from < ways.length; from++) {
      Arrays.fill(ways[from], NO_BUSES);
      for (int bus : distinct.get(from)) {
        explore(distinct, ways[from], from, new int[] {bus});
      }
    }
  }

  /** Notes the way to all that hangs on its last bus, and goes on through the gateways there. */
  private static void explore(List<List<Integer>> busesOf, int[][] found, int entry, int[] way) {
    Integer last = way[way.length - 1];
    for (int next = 0; next < found.length; next++) {
      if (found[next].length == 0 && busesOf.get(next).contains(last)) {
        found[next] = way;
        for (int bus : busesOf.get(next)) {
          if (next != entry && bus != last) {
            int[] longer = Arrays.copyOf(way, way.length + 1);
            longer[way.length] = bus;
            explore(busesOf, found, next, longer);
          }
        }
      }
    }
  }

  /** Equal for subsystems on the same buses, which no message can tell apart. */
  public int attachmentOf(int subsystem) {
    return attachments[subsystem];
  }

  public boolean connects(int from, int to) {
    return from == to || between(from, to).length > 0;
  }

  /**
   * The buses in the order of travel; none within a subsystem or without a way. Do not change it.
   */
  public int[] between(int from, int to) {
    return from == to ? NO_BUSES : ways[attachments[from]][attachments[to]];
  }

  /**
   * The buses that a message needs; do not change them. Tasks with a negative subsystem are passed
   * over, which can only leave buses out. Where it has no way to some task, the result {@link
   * #isBroken}.
   *
   * @param ends its sender and receivers
   */
  public int[] of(int[] ends, int[] subsystemOfTask) {
    int first = -1;
    int[] buses = NO_BUSES;
    for (int task : ends) {
      int home = subsystemOfTask[task];
      if (first < 0) {
        first = home;
      } else if (home >= 0 && home != first) {
        int[] way = between(first, home);
        if (way.length == 0) {
          return BROKEN;
        }
        buses = buses.length == 0 || buses == way ? way : union(buses, way);
      }
    }
    return buses;
  }

  /** Whether a result of {@link #of} says that there is no way; it then has no buses. */
  public static boolean isBroken(int[] buses) {
    return buses == BROKEN;
  }

  private static int[] union(int[] first, int[] second) {
    int[] union = Arrays.copyOf(first, first.length + second.length);
    int size = first.length;
    for (int bus : second) {
      int at = 0;
      while (at < first.length && first[at] != bus) {
        at++;
      }
      if (at == first.length) {
        union[size++] = bus;
      }
    }
    return size == first.length ? first : Arrays.copyOf(union, size);
  }

  /** Adds the buses {@link #of} a message to a set, and returns whether it has a way. */
  public boolean collect(int[] ends, int[] subsystemOfTask, BitSet buses) {
    int[] needed = of(ends, subsystemOfTask);
    Arrays.stream(needed).forEach(buses::set);
    return !isBroken(needed);
  }
}
