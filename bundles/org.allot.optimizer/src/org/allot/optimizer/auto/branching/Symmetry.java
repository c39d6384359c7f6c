package org.allot.optimizer.auto.branching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.allot.optimizer.Moves;
import org.allot.optimizer.auto.instance.Indices;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.optimizer.auto.instance.Sites;
import org.allot.timing.problem.Place;
import org.allot.timing.problem.Subsystem;
import org.allot.timing.problem.Task;

/** The sites and the tasks that can be exchanged in any allocation (Hoffmann 2014, 7.2.3). */
final class Symmetry {
  /** The last earlier site that is interchangeable with this one, or -1. */
  final int[] twinOfSite;

  /** Equal for two sites of one subsystem that admit the same tasks. */
  final int[] classOfSite;

  /** Equal for two subsystems that differ at most in the tasks that they admit. */
  final int[] classOfSubsystem;

  /** The tasks that differ from this one at most in their WCETs and memory, itself included. */
  final int[][] relativesOfTask;

  /** Equal for tasks that differ at most in their WCETs, memory and sites. */
  final int[] timingOfTask;

  /** Whether moves are limited, so that it matters which ECU is which. */
  final boolean hasOrigins;

  final LayoutShapes shapes;

  /** Under a limit on moves, a task's origin sets it apart, and so do the origins on a site. */
  Symmetry(Instance instance, Optional<Moves> moves) {
    Set<Place> origins = new HashSet<>();
    moves.ifPresent(
        known -> known.reference().ecus().forEach(ecu -> origins.add(Moves.placeOf(ecu))));
    twinOfSite = new int[instance.sites.count()];
    classOfSite = new int[twinOfSite.length];
    Map<List<Object>, Integer> lastSite = new HashMap<>();
    Map<List<Object>, Integer> classes = new HashMap<>();
    for (int site = 0; site < twinOfSite.length; site++) {
      Sites.Site place = instance.sites.get(site);
      int subsystem = place.subsystem();
      BitSet admitted = new BitSet();
      for (int task = 0; task < instance.tasks; task++) {
        admitted.set(task, instance.admits(task, site));
      }
      // A subsystem's only site takes the whole subsystem with it.
      boolean isSole =
          instance.sites.firstOf(subsystem + 1) - instance.sites.firstOf(subsystem) == 1;
      Object context =
          isSole
              ? List.of(
                  limits(instance, subsystem), instance.topology.routes.attachmentOf(subsystem))
              : subsystem;
      int origin = origins.contains(instance.places(new int[] {site}).get(0)) ? site : -1;
      Integer twin =
          lastSite.put(
              List.of(context, origin, admitted, place.types(), place.room(), place.isExisting()),
              site);
      twinOfSite[site] = twin == null ? -1 : twin;
      classOfSite[site] =
          classes.computeIfAbsent(List.of(subsystem, origin, admitted), key -> classes.size());
    }
    classOfSubsystem = classesOfSubsystems(instance, moves.isPresent());
    hasOrigins = moves.isPresent();
    Map<List<Object>, Integer> timings = new HashMap<>();
    timingOfTask = new int[instance.tasks];
    for (int task = 0; task < instance.tasks; task++) {
      int origin = hasOrigins ? moves.get().originOf(task) : Moves.NOWHERE;
      timingOfTask[task] =
          timings.computeIfAbsent(traits(instance, task, origin), key -> timings.size());
    }
    shapes = new LayoutShapes(instance, timingOfTask, hasOrigins);
    int[] classOfTask = new int[instance.tasks];
    Map<List<Object>, Integer> kinds = new HashMap<>();
    for (int task = 0; task < instance.tasks; task++) {
      classOfTask[task] =
          kinds.computeIfAbsent(
              List.of(timingOfTask[task], instance.sitesOf(task)), key -> kinds.size());
    }
    int[][] members =
        Indices.transpose(instance.tasks, kinds.size(), task -> new int[] {classOfTask[task]});
    relativesOfTask = new int[instance.tasks][];
    Arrays.setAll(relativesOfTask, task -> members[classOfTask[task]]);
  }

  private static int[] classesOfSubsystems(Instance instance, boolean hasOrigins) {
    Map<List<Object>, Integer> classes = new HashMap<>();
    int[] classOf = new int[instance.subsystems];
    for (int s = 0; s < classOf.length; s++) {
      List<Object> traits =
          List.of(
              hasOrigins ? s : -1,
              limits(instance, s),
              instance.topology.routes.attachmentOf(s),
              IntStream.range(instance.sites.firstOf(s), instance.sites.firstOf(s + 1))
                  .mapToObj(site -> instance.sites.get(site).room())
                  .toList());
      classOf[s] = classes.computeIfAbsent(traits, key -> classes.size());
    }
    return classOf;
  }

  private static List<Integer> limits(Instance instance, int subsystem) {
    List<Integer> limits = new ArrayList<>();
    for (Subsystem.TypeCount count : instance.problem.subsystems().get(subsystem).counts()) {
      limits.addAll(List.of(count.type(), count.least(), count.most()));
    }
    return limits;
  }

  private static List<Object> traits(Instance instance, int index, int origin) {
    boolean isTied =
        instance.messagesOfTask[index].length > 0
            || instance.chainsOfTask[index].length > 0
            || Stream.of(instance.subsystemTies, instance.ecuTies, instance.coreTies)
                .anyMatch(ties -> ties.binds(index));
    Task task = instance.problem.tasks().get(index);
    return isTied
        ? List.of(index)
        : List.of(task.period(), task.deadline(), task.limit(), task.execution(), origin);
  }
}
