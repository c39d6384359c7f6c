package org.allot.optimizer.auto.branching;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.allot.optimizer.auto.instance.Indices;
import org.allot.optimizer.auto.instance.Instance;

/**
 * Carries a refuted branch over to all that an exchange of cores, subsystems or tasks turns into
 * it: a solution there would give one in the refuted branch.
 */
final class Exchanges {
  private final Instance instance;
  private final Symmetry symmetry;
  private final PartialPlacement placement;
  private final boolean isOpenHardware;

  Exchanges(
      Instance instance, Symmetry symmetry, PartialPlacement placement, boolean isOpenHardware) {
    this.instance = instance;
    this.symmetry = symmetry;
    this.placement = placement;
    this.isOpenHardware = isOpenHardware;
  }

  void banCore(int task, int refuted) {
    int[] twins =
        Indices.where(placement.cores, core -> core == refuted || areTwins(core, refuted));
    Arrays.stream(twins).forEach(core -> placement.ban(task, core));
    for (int other : symmetry.relativesOfTask[task]) {
      if (placement.isOpen(other)
          && placement.allows(other, refuted)
          && swapsWith(task, other, refuted)) {
        Arrays.stream(twins).forEach(core -> placement.ban(other, core));
      }
    }
  }

  private boolean areTwins(int a, int b) {
    if (placement.kind(a) != placement.kind(b) || placement.size(a) != placement.size(b)) {
      return false;
    }
    return placement.isIdle(a) ? areIdleTwins(a, b) : areBusyTwins(a, b);
  }

  /** Cores of one ECU, or of idle ECUs that are interchangeable. */
  private boolean areIdleTwins(int a, int b) {
    // On open hardware, an ECU also takes the room of its site.
    boolean areSitesAlike =
        isOpenHardware
            ? placement.site(a) == placement.site(b)
            : symmetry.classOfSite[placement.site(a)] == symmetry.classOfSite[placement.site(b)];
    return placement.ecuOfCore[a] == placement.ecuOfCore[b]
        || areSitesAlike && placement.isEcuIdle(a) && placement.isEcuIdle(b);
  }

  /** Cores whose tasks are alike, and which could exchange all that they are yet to get. */
  private boolean areBusyTwins(int a, int b) {
    boolean arePlacesAlike =
        placement.ecuOfCore[a] == placement.ecuOfCore[b]
            || instance.cores[placement.type(a)] == 1
                && !symmetry.hasOrigins
                && (placement.subsystemOfCore[a] == placement.subsystemOfCore[b]
                    || !instance.subsystemsMatter());
    return arePlacesAlike
        && haveLikeTasks(a, b)
        && (placement.site(a) == placement.site(b)
            || Arrays.stream(placement.openTasks())
                .allMatch(
                    task ->
                        instance.admits(task, placement.site(a))
                            == instance.admits(task, placement.site(b))));
  }

  /** Equal tasks in another order are missed, which only costs time. */
  private boolean haveLikeTasks(int a, int b) {
    int type = placement.type(a);
    for (int i = 0; i < placement.size(a); i++) {
      int first = placement.taskOn(a, i);
      int second = placement.taskOn(b, i);
      if (symmetry.timingOfTask[first] != symmetry.timingOfTask[second]
          || !needsNoMore(first, second, type)
          || !needsNoMore(second, first, type)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether a task could take a relative's place on a core, and leave its own to it, wherever that
   * is.
   */
  private boolean swapsWith(int task, int relative, int core) {
    boolean swaps = needsNoMore(task, relative, placement.type(core));
    for (int own = 0; own < placement.cores && swaps; own++) {
      swaps = !placement.allows(task, own) || needsNoMore(relative, task, placement.type(own));
    }
    return swaps;
  }

  private boolean needsNoMore(int task, int other, int type) {
    return instance.runs(task, type)
        && instance.wcets[type][task] <= instance.wcets[type][other]
        && instance.memories[type][task] <= instance.memories[type][other];
  }

  void banHome(int task, int refuted) {
    int[] homes =
        Indices.where(instance.subsystems, home -> home == refuted || areMirrored(home, refuted));
    for (int home : homes) {
      for (int core : placement.coresIn(home)) {
        placement.ban(task, core);
      }
    }
  }

  /** Whether two subsystems are idle, and core by core alike in their kinds and the tasks left. */
  private boolean areMirrored(int first, int second) {
    int[] own = placement.coresIn(first);
    int[] others = placement.coresIn(second);
    if (symmetry.classOfSubsystem[first] != symmetry.classOfSubsystem[second]
        || own.length != others.length) {
      return false;
    }
    for (int i = 0; i < own.length; i++) {
      int a = own[i];
      int b = others[i];
      if (placement.kind(a) != placement.kind(b)
          || !placement.isIdle(a)
          || !placement.isIdle(b)
          || placement.site(a) - instance.sites.firstOf(first)
              != placement.site(b) - instance.sites.firstOf(second)
          || IntStream.range(0, instance.tasks)
              .anyMatch(task -> placement.allows(task, a) != placement.allows(task, b))) {
        return false;
      }
    }
    return true;
  }
}
