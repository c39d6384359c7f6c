package org.allot.optimizer.thesis.pattern;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.allot.optimizer.search.DisjointSets;
import org.allot.timing.policy.Cancellation;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Problem;

/** The classes of tasks that have to share a subsystem, and where each class can go. */
public final class TiedGroups {
  private final int[] groupOfTask;
  private final List<List<Integer>> members = new ArrayList<>();
  private final List<BitSet> homes = new ArrayList<>();

  TiedGroups(Problem problem, List<List<Integer>> ties, BiPredicate<Ecu, Integer> mayHost) {
    DisjointSets sets = new DisjointSets(problem.tasks().size());
    ties.forEach(tie -> tie.forEach(task -> sets.unite(task, tie.get(0))));
    groupOfTask = new int[sets.size()];
    Map<Integer, Integer> groupOfRoot = new HashMap<>();
    for (int task = 0; task < sets.size(); task++) {
      groupOfTask[task] = groupOfRoot.computeIfAbsent(sets.root(task), root -> members.size());
      if (groupOfTask[task] == members.size()) {
        members.add(new ArrayList<>());
        homes.add(new BitSet());
      }
      members.get(groupOfTask[task]).add(task);
    }
    for (int s = 0; s < problem.subsystems().size(); s++) {
      Cancellation.poll();
      findGuests(s, Processors.candidates(problem, s), mayHost);
    }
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
