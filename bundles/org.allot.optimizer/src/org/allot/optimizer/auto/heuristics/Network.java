package org.allot.optimizer.auto.heuristics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.allot.optimizer.auto.instance.Effort;
import org.allot.optimizer.auto.instance.Indices;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.optimizer.auto.schedule.Scheduler;
import org.allot.timing.problem.Send;

/** The subsystem of each task during local search, and what it means for the bus and the groups. */
final class Network {

  final int[] homes;
  final BusModel bus;

  /** Whether it matters at all which subsystem a task is in. */
  final boolean matters;

  double busWeight;
  double groupWeight;

  private final Instance instance;
  private final boolean[] crossing;

  /** Neighbours in a group that are in different subsystems, and rivals that are in the same. */
  private int breaches;

  /** By task: its neighbours in its group, along a ring. */
  private final int[][] partners;

  Network(Instance instance, int[] homes) {
    this.instance = instance;
    this.homes = homes;
    bus = BusModel.of(instance);
    crossing = new boolean[instance.transmissions.length];
    partners = new int[instance.tasks][];
    boolean isTied = crossing.length > 0;
    for (int[] members : instance.membersOfGroup) {
      for (int i = 0; i < members.length; i++) {
        int[] neighbours = {
          members[(i + 1) % members.length], members[(i + members.length - 1) % members.length]
        };
        partners[members[i]] = Arrays.copyOf(neighbours, Math.min(2, members.length - 1));
        isTied |=
            members.length > 1
                || instance.rivalsOfGroup[instance.groupOfTask[members[i]]].length > 0;
      }
    }
    matters = isTied && instance.subsystems > 1;
    for (int task = 0; task < homes.length; task++) {
      breaches += breachesOf(task);
      updateMessages(task);
    }
    breaches /= 2;
  }

  void move(int task, int home) {
    breaches -= breachesOf(task);
    homes[task] = home;
    breaches += breachesOf(task);
    updateMessages(task);
  }

  double penalty() {
    return busWeight * bus.excess() + groupWeight * breaches;
  }

  /** By task: its part of the penalty. */
  double[] blame() {
    double[] blame = new double[homes.length];
    Arrays.setAll(blame, task -> groupWeight * breachesOf(task) / 2);
    int[] sent = Indices.where(crossing.length, message -> crossing[message]);
    double perMessage = busWeight * bus.excess() / Math.max(1, sent.length);
    for (int message : sent) {
      for (int task : instance.endsOfMessage[message]) {
        blame[task] += perMessage / instance.endsOfMessage[message].length;
      }
    }
    return blame;
  }

  boolean hasBreaches() {
    return breaches > 0;
  }

  /** A task that this one would rather share a subsystem with, or itself. */
  int neighbour(int task, Dice dice) {
    int[] messages = instance.messagesOfTask[task];
    int choices = messages.length + partners[task].length;
    int pick = dice.below(choices);
    if (pick < messages.length) {
      int[] ends = instance.endsOfMessage[messages[pick]];
      return ends[0] == task ? ends[1 + dice.below(ends.length - 1)] : ends[0];
    }
    return choices == 0 ? task : partners[task][pick - messages.length];
  }

  Optional<List<Send>> schedule(Effort effort) {
    return bus.schedule(Indices.where(crossing.length, message -> crossing[message]), effort);
  }

  private int breachesOf(int task) {
    int found = 0;
    for (int partner : partners[task]) {
      found += homes[partner] != homes[task] ? 1 : 0;
    }
    for (int group : instance.rivalsOfGroup[instance.groupOfTask[task]]) {
      for (int rival : instance.membersOfGroup[group]) {
        found += homes[rival] == homes[task] ? 1 : 0;
      }
    }
    return found;
  }

  private void updateMessages(int task) {
    for (int message : instance.messagesOfTask[task]) {
      if (Scheduler.crosses(instance.endsOfMessage[message], homes) != crossing[message]) {
        crossing[message] = !crossing[message];
        bus.change(message, crossing[message] ? 1 : -1);
      }
    }
  }
}
