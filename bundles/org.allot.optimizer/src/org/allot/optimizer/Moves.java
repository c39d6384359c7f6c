package org.allot.optimizer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Place;
import org.allot.timing.problem.Problem;

/**
 * Measures allocations against a reference, which may be partial or broken. A task stays if it is
 * on an ECU of the same name in the same subsystem, whatever its type, core or priority. A task
 * that the reference lacks never counts. The names of new ECUs are free, so they are matched to the
 * old ones.
 */
public final class Moves {
  public static final int NOWHERE = Matching.NONE;

  private final Problem problem;
  private final Allocation reference;

  /** By task: its ECU in the reference. */
  private final int[] origins;

  /** By ECU of the reference. */
  private final int[][] tasksOfOrigin;

  /** The ECUs of the reference that compete for the same ECUs. */
  private final Map<Place, List<Integer>> originsOfPlace = new HashMap<>();

  /** Where a task is, or may yet be. */
  @FunctionalInterface
  public interface Presence {
    boolean holds(int task, int ecu);
  }

  /**
   * The best names.
   *
   * @param ecus by ECU of the reference: the one that takes its name, or {@link #NOWHERE}
   * @param moves the tasks that are not on the heir of their origin
   */
  public record Heirs(int[] ecus, int moves) {}

  /** The ECUs of the reference have distinct names. */
  public Moves(Problem problem, Allocation reference) {
    this.problem = problem;
    this.reference = reference;
    origins = new int[problem.tasks().size()];
    Arrays.fill(origins, NOWHERE);
    tasksOfOrigin = new int[reference.ecus().size()][];
    for (int e = 0; e < tasksOfOrigin.length; e++) {
      Ecu ecu = reference.ecus().get(e);
      tasksOfOrigin[e] =
          ecu.tasks().stream()
              .distinct()
              .mapToInt(Integer::intValue)
              .filter(task -> origins[task] == NOWHERE)
              .toArray();
      for (int task : tasksOfOrigin[e]) {
        origins[task] = e;
      }
      originsOfPlace.computeIfAbsent(placeOf(ecu), place -> new ArrayList<>()).add(e);
    }
  }

  /** An existing ECU, or the subsystem of a new one. */
  public static Place placeOf(Ecu ecu) {
    return ecu.existingEcu() == Ecu.NEW
        ? Place.of(ecu.subsystem())
        : new Place(ecu.subsystem(), ecu.existingEcu());
  }

  public Allocation reference() {
    return reference;
  }

  /** The task's ECU in the reference, the first if it has several, or {@link #NOWHERE}. */
  public int originOf(int task) {
    return origins[task];
  }

  /**
   * For ECUs at these {@link #placeOf places}. With tasks in several, the moves are a lower bound.
   */
  public Heirs heirs(List<Place> places, Presence presence) {
    Map<Place, List<Integer>> ecusOfPlace = new HashMap<>();
    for (int ecu = 0; ecu < places.size(); ecu++) {
      ecusOfPlace.computeIfAbsent(places.get(ecu), place -> new ArrayList<>()).add(ecu);
    }
    int[] heirs = new int[tasksOfOrigin.length];
    int moves = 0;
    for (Map.Entry<Place, List<Integer>> entry : originsOfPlace.entrySet()) {
      List<Integer> olds = entry.getValue();
      List<Integer> ecus = ecusOfPlace.getOrDefault(entry.getKey(), List.of());
      // Every pair weighs something, so that a name is kept even where none of its tasks is. The
      // pairs are as many in every matching, so this decides nothing else.
      int[][] weights = new int[olds.size()][ecus.size()];
      for (int row = 0; row < olds.size(); row++) {
        Arrays.fill(weights[row], 1);
        for (int task : tasksOfOrigin[olds.get(row)]) {
          for (int column = 0; column < ecus.size(); column++) {
            weights[row][column] += presence.holds(task, ecus.get(column)) ? 1 : 0;
          }
        }
      }
      int[] matched = Matching.heaviest(weights, ecus.size());
      for (int row = 0; row < olds.size(); row++) {
        heirs[olds.get(row)] = matched[row] == NOWHERE ? NOWHERE : ecus.get(matched[row]);
        moves +=
            tasksOfOrigin[olds.get(row)].length
                - (matched[row] == NOWHERE ? 0 : weights[row][matched[row]] - 1);
      }
    }
    return new Heirs(heirs, moves);
  }

  private Heirs heirs(Allocation allocation) {
    int[] ecuOfTask = ecuOfTask(allocation);
    return heirs(
        allocation.ecus().stream().map(Moves::placeOf).toList(),
        (task, ecu) -> ecuOfTask[task] == ecu);
  }

  private int[] ecuOfTask(Allocation allocation) {
    int[] ecus = new int[origins.length];
    Arrays.fill(ecus, NOWHERE);
    for (int ecu = 0; ecu < allocation.ecus().size(); ecu++) {
      for (int task : allocation.ecus().get(ecu).tasks()) {
        ecus[task] = ecu;
      }
    }
    return ecus;
  }

  /** The fewest moves under any names. */
  public int count(Allocation allocation) {
    return heirs(allocation).moves();
  }

  /**
   * The tasks that have moved under the names that the allocation has, in the order of the problem.
   */
  public List<Integer> moved(Allocation allocation) {
    int[] ecuOfTask = ecuOfTask(allocation);
    return IntStream.range(0, origins.length)
        .filter(task -> origins[task] != NOWHERE)
        .filter(
            task ->
                ecuOfTask[task] == NOWHERE
                    || !isSame(
                        reference.ecus().get(origins[task]),
                        allocation.ecus().get(ecuOfTask[task])))
        .boxed()
        .toList();
  }

  private static boolean isSame(Ecu old, Ecu ecu) {
    return old.name().equals(ecu.name()) && old.subsystem() == ecu.subsystem();
  }

  /**
   * The same decisions under the names with the fewest moves, and in the order of the reference.
   * Other ECUs follow, under names that the reference does not have.
   */
  public Allocation renamed(Allocation allocation) {
    int[] heirs = heirs(allocation).ecus();
    List<Ecu> ecus = new ArrayList<>();
    BitSet inherited = new BitSet();
    for (int origin = 0; origin < heirs.length; origin++) {
      if (heirs[origin] != NOWHERE) {
        inherited.set(heirs[origin]);
        ecus.add(
            allocation.ecus().get(heirs[origin]).withName(reference.ecus().get(origin).name()));
      }
    }
    List<Ecu> others =
        IntStream.range(0, allocation.ecus().size())
            .filter(ecu -> !inherited.get(ecu))
            .mapToObj(allocation.ecus()::get)
            .toList();
    Set<String> taken = reference.ecus().stream().map(Ecu::name).collect(Collectors.toSet());
    ecus.addAll(new Allocation(others, List.of()).named(problem, taken).ecus());
    return new Allocation(ecus, allocation.sends());
  }
}
