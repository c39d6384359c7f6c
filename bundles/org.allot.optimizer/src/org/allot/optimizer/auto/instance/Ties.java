package org.allot.optimizer.auto.instance;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.allot.optimizer.search.DisjointSets;
import org.allot.timing.problem.Group;
import org.allot.timing.problem.Problem;

/**
 * Which tasks share a place of one {@link Group.Scope}, and which must not. Tasks that share it
 * form a party, numbered like one of them.
 */
public final class Ties {
  public final int[] partyOfTask;

  /** None for a number that no party has. */
  public final int[][] membersOfParty;

  /** By party: the sets of parties, itself among them, that have pairwise different places. */
  public final int[][][] rivalries;

  /** The largest sets of parties that have pairwise different places, by descending size. */
  public final int[][] cliques;

  /** Whether any task is tied to another. */
  public final boolean exist;

  /** Whether tasks must both share a place and not. */
  final boolean areContradictory;

  Ties(DisjointSets parties, List<List<Integer>> separated) {
    int tasks = parties.size();
    partyOfTask = new int[tasks];
    Arrays.setAll(partyOfTask, parties::root);
    membersOfParty = Indices.transpose(tasks, tasks, task -> new int[] {partyOfTask[task]});
    int[][] sets = new int[separated.size()][];
    Arrays.setAll(
        sets, i -> separated.get(i).stream().mapToInt(parties::root).distinct().toArray());
    areContradictory =
        IntStream.range(0, sets.length).anyMatch(i -> sets[i].length < separated.get(i).size());
    int[][] setsOfParty = Indices.transpose(sets.length, tasks, i -> sets[i]);
    rivalries = new int[tasks][][];
    Arrays.setAll(
        rivalries,
        party -> Arrays.stream(setsOfParty[party]).mapToObj(i -> sets[i]).toArray(int[][]::new));
    cliques = Cliques.of(sets, tasks);
    exist = IntStream.range(0, tasks).anyMatch(this::binds);
  }

  /** The ties that a problem states, or implies by those of a narrower scope. */
  static Ties of(Problem problem, Group.Scope scope) {
    return new Ties(parties(problem, scope), separated(problem, scope));
  }

  static DisjointSets parties(Problem problem, Group.Scope scope) {
    DisjointSets parties = new DisjointSets(problem.tasks().size());
    for (Group group : problem.groups()) {
      if (group.kind().joins() && group.kind().scope().compareTo(scope) >= 0) {
        group.tasks().forEach(task -> parties.unite(group.tasks().get(0), task));
      }
    }
    return parties;
  }

  static List<List<Integer>> separated(Problem problem, Group.Scope scope) {
    return problem.groups().stream()
        .filter(group -> !group.kind().joins() && group.kind().scope() == scope)
        .map(Group::tasks)
        .toList();
  }

  /** The task's party, itself included. */
  public int[] partnersOf(int task) {
    return membersOfParty[partyOfTask[task]];
  }

  /** At least this many places are needed. */
  public int leastPlaces() {
    return cliques.length == 0 ? 0 : cliques[0].length;
  }

  public boolean binds(int task) {
    return partnersOf(task).length > 1 || rivalries[partyOfTask[task]].length > 0;
  }

  /** Calls back with each task that must have another place, once for each rule that says so. */
  public void forEachRival(int task, IntConsumer action) {
    int own = partyOfTask[task];
    for (int[] rivalry : rivalries[own]) {
      for (int party : rivalry) {
        for (int i = 0; party != own && i < membersOfParty[party].length; i++) {
          action.accept(membersOfParty[party][i]);
        }
      }
    }
  }
}
