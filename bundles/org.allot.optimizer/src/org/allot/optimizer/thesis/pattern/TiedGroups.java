package org.allot.optimizer.thesis.pattern;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.allot.timing.policy.Cancellation;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Problem;

/** The classes of tasks that have to share a subsystem, and where each class can go. */
public final class TiedGroups {
  private final int[] groupOfTask;
  private final List<List<Integer>> members = new ArrayList<>();
  private final List<BitSet> homes = new ArrayList<>();

  TiedGroups(Problem problem, List<List<Integer>> ties, BiPredicate<Ecu, Integer> mayHost) {
    int[] parents = IntStream.range(0, problem.tasks().size()).toArray();
    for (List<Integer> tie : ties) {
      for (int task : tie) {
        int one = root(parents, tie.get(0));
        int other = root(parents, task);
        parents[Math.max(one, other)] = Math.min(one, other);
      }
    }
    groupOfTask = new int[parents.length];
    for (int task = 0; task < parents.length; task++) {
      int first = root(parents, task);
      if (first == task) {
        groupOfTask[task] = members.size();
        members.add(new ArrayList<>());
        homes.add(new BitSet());
      }
      groupOfTask[task] = groupOfTask[first];
      members.get(groupOfTask[task]).add(task);
    }
    for (int s = 0; s < problem.subsystems().size(); s++) {
      Cancellation.poll();
      findGuests(s, Processors.candidates(problem, s), mayHost);
    }
  }

  private static int root(int[] parents, int task) {
    int node = task;
    while (parents[node] != node) {
      parents[node] = parents[parents[node]];
      node = parents[node];
    }
    return node;
  }

  private void findGuests(int subsystem, List<Ecu> candidates, BiPredicate<Ecu, Integer> mayHost) {
    for (int group = 0; group < count(); group++) {
      homes
          .get(group)
          .set(
              subsystem,
              members.get(group).stream()
                  .allMatch(task -> candidates.stream().anyMatch(ecu -> mayHost.test(ecu, task))));
    }
  }

  public int count() {
    return members.size();
  }

  public int of(int task) {
    return groupOfTask[task];
  }

  public List<Integer> members(int group) {
    return members.get(group);
  }

  /** A fresh set of the subsystems that could run each member of the group. */
  BitSet homes(int group) {
    return (BitSet) homes.get(group).clone();
  }
}
