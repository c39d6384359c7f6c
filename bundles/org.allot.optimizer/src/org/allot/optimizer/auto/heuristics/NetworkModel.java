package org.allot.optimizer.auto.heuristics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.allot.optimizer.auto.instance.Indices;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.optimizer.auto.instance.Topology;
import org.allot.optimizer.auto.instance.WorkBudget;
import org.allot.timing.policy.Traffic;
import org.allot.timing.problem.Routes;
import org.allot.timing.problem.Send;

/** The subsystem of each task during local search, and what it means for the buses and the ties. */
final class NetworkModel {
  /** What a message without a way counts, in average messages too many on a bus. */
  private static final double STRANDED = 5;

  final int[] homes;
  final Traffic[] buses;
  final Breaches breaches;

  /** Whether it matters at all which subsystem a task is in. */
  final boolean matters;

  double busWeight;
  double groupWeight;

  private final Instance instance;
  private final Topology topology;
  private final BusPrice price;

  /** By message. */
  private final int[][] routes;

  /** Messages without a way, and crossings of a bus that cannot carry them. */
  private int stranded;

  NetworkModel(Instance instance, Scales scales, int[] homes) {
    this.instance = instance;
    this.homes = homes;
    topology = instance.topology;
    price = scales.busPrice;
    buses = Arrays.stream(scales.emptyBuses).map(Traffic::emptied).toArray(Traffic[]::new);
    breaches = new Breaches(instance.subsystemTies, homes);
    matters = instance.subsystemsMatter();
    routes = new int[topology.messages()][];
    for (int message = 0; message < routes.length; message++) {
      routes[message] = topology.routes.of(topology.endsOfMessage[message], homes);
      change(message, 1);
    }
  }

  void move(int task, int home) {
    breaches.move(task, home);
    for (int message : instance.messagesOfTask[task]) {
      int[] route = topology.routes.of(topology.endsOfMessage[message], homes);
      if (route != routes[message]) {
        change(message, -1);
        routes[message] = route;
        change(message, 1);
      }
    }
  }

  private void change(int message, int sign) {
    stranded += Routes.isBroken(routes[message]) ? sign : 0;
    for (int bus : routes[message]) {
      if (topology.carries(bus, message)) {
        buses[bus].change(message, sign);
      } else {
        stranded += sign;
      }
    }
  }

  /** The overload of all buses, in average messages. It brings their responses up to date. */
  double excess() {
    double excess = STRANDED * stranded;
    for (Traffic bus : buses) {
      excess += bus.excess();
    }
    return excess;
  }

  boolean isScarce() {
    return price.isHigh();
  }

  double penalty() {
    return busWeight * price.of(excess()) + groupWeight * breaches.count();
  }

  /** What a message adds to a chain between two tasks, as of the last call of {@link #excess}. */
  double delay(int message, int from, int to) {
    double delay = 0;
    for (int bus : topology.routes.between(homes[from], homes[to])) {
      delay += topology.carriers[bus].policy().period(message) + buses[bus].response(message);
    }
    return delay;
  }

  /** One of the buses that a message is on, if there is any and that can be adjusted. */
  Optional<Traffic> adjustableBus(int message, FastRandom random) {
    int[] route = routes[message];
    return route.length == 0
        ? Optional.empty()
        : Optional.of(buses[route[random.below(route.length)]]).filter(Traffic::isAdjustable);
  }

  /** By task: its part of the penalty. */
  double[] blame() {
    double[] blame = new double[homes.length];
    Arrays.setAll(blame, task -> groupWeight * breaches.of(task) / 2);
    int[] sent =
        Indices.where(routes.length, m -> routes[m].length > 0 || Routes.isBroken(routes[m]));
    double perMessage = busWeight * price.of(excess()) / Math.max(1, sent.length);
    for (int message : sent) {
      for (int task : topology.endsOfMessage[message]) {
        blame[task] += perMessage / topology.endsOfMessage[message].length;
      }
    }
    return blame;
  }

  /** A task that this one would rather share a subsystem with, or itself. */
  int neighbour(int task, FastRandom random) {
    int[] messages = instance.messagesOfTask[task];
    int[] partners = breaches.neighboursOf(task);
    int choices = messages.length + partners.length;
    int pick = random.below(choices);
    if (pick < messages.length) {
      int[] ends = topology.endsOfMessage[messages[pick]];
      return ends[0] == task ? ends[1 + random.below(ends.length - 1)] : ends[0];
    }
    return choices == 0 ? task : partners[pick - messages.length];
  }

  /** Whether the task exchanges a message with one in the subsystem. */
  boolean borders(int task, int subsystem) {
    for (int message : instance.messagesOfTask[task]) {
      for (int end : topology.endsOfMessage[message]) {
        if (homes[end] == subsystem) {
          return true;
        }
      }
    }
    return false;
  }

  /** Empty if none was found for some bus. */
  Optional<List<Send>> schedule(WorkBudget effort) {
    int[][] sent = Indices.transpose(routes.length, buses.length, message -> routes[message]);
    List<Send> sends = new ArrayList<>();
    for (int bus = 0; bus < buses.length; bus++) {
      Optional<List<Send>> own =
          sent[bus].length == 0 ? Optional.of(List.of()) : buses[bus].schedule(sent[bus], effort);
      if (own.isEmpty()) {
        return own;
      }
      sends.addAll(own.get());
    }
    return Optional.of(sends);
  }
}
