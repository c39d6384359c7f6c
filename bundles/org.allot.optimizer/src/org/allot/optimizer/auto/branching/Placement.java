package org.allot.optimizer.auto.branching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.allot.optimizer.auto.instance.Effort;
import org.allot.optimizer.auto.instance.Indices;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.optimizer.auto.instance.Resources;
import org.allot.optimizer.auto.instance.Sites;
import org.allot.optimizer.auto.master.Routing;
import org.allot.optimizer.auto.pricing.Bin;
import org.allot.optimizer.auto.schedule.EcuContent;
import org.allot.optimizer.auto.schedule.Scheduler;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Limits;

/** A partial placement of the tasks on one layout, with the ECUs left to each other task. */
final class Placement {
  static final int NOWHERE = -1;

  private static final double TOLERANCE = 1e-9;

  final int ecus;
  final int[] ecuOfTask;
  final int[] subsystemOfEcu;

  /** Scratch space for the filters. */
  final Routing routing;

  /** By task: how many ECUs are left to it. */
  final int[] options;

  private final Instance instance;
  private final Resources resources;
  private final Layouts.Layout layout;

  private final EcuContent[] contents;

  /** By ECU and resource. */
  private final double[][] rooms;

  /** By task: the subsystem, as soon as it is certain. */
  private final int[] homes;

  private final boolean[] banned;

  /** Indices of {@link #banned}, and the complements of tasks that got a home. */
  private int[] trail = new int[256];

  private int trailSize;
  private boolean homesChanged = true;

  Placement(Instance instance, Resources resources, Layouts.Layout layout) {
    this.instance = instance;
    this.resources = resources;
    this.layout = layout;
    ecus = layout.types().length;
    ecuOfTask = Indices.filled(instance.tasks, NOWHERE);
    homes = Indices.filled(instance.tasks, NOWHERE);
    options = Indices.filled(instance.tasks, ecus);
    banned = new boolean[instance.tasks * ecus];
    subsystemOfEcu = new int[ecus];
    contents = new EcuContent[ecus];
    rooms = new double[ecus][resources.count()];
    for (int ecu = 0; ecu < ecus; ecu++) {
      subsystemOfEcu[ecu] = instance.sites.get(layout.sites()[ecu]).subsystem();
      contents[ecu] = new EcuContent(instance, type(ecu));
      Arrays.fill(rooms[ecu], 1);
      for (int task = 0; task < instance.tasks; task++) {
        if (!instance.runs(task, type(ecu)) || !instance.admits(task, layout.sites()[ecu])) {
          ban(task, ecu);
        }
      }
    }
    routing = new Routing(instance, subsystemOfEcu);
  }

  int type(int ecu) {
    return layout.types()[ecu];
  }

  int site(int ecu) {
    return layout.sites()[ecu];
  }

  boolean isIdle(int ecu) {
    return contents[ecu].size() == 0;
  }

  boolean isOpen(int task) {
    return ecuOfTask[task] == NOWHERE;
  }

  boolean allows(int task, int ecu) {
    return !banned[task * ecus + ecu];
  }

  void ban(int task, int ecu) {
    if (allows(task, ecu)) {
      banned[task * ecus + ecu] = true;
      options[task]--;
      remember(task * ecus + ecu);
    }
  }

  /** Places a task and bans what no longer fits beside it, unless it does not fit itself. */
  boolean tryPlace(int task, int ecu) {
    if (!contents[ecu].tryAdd(task)) {
      return false;
    }
    ecuOfTask[task] = ecu;
    int type = type(ecu);
    for (int r = 0; r < rooms[ecu].length; r++) {
      double[] shares = resources.shares[r][type];
      rooms[ecu][r] -= shares[task];
      for (int other = 0; other < shares.length; other++) {
        if (shares[other] > rooms[ecu][r] + TOLERANCE && isOpen(other)) {
          ban(other, ecu);
        }
      }
    }
    for (int other = 0; other < ecus; other++) {
      if (other != ecu) {
        ban(task, other);
      }
    }
    return true;
  }

  int mark() {
    return trailSize;
  }

  /** Takes back the placement of a task, if it was placed, and all that happened since the mark. */
  void undo(int task, int mark) {
    int ecu = ecuOfTask[task];
    if (ecu != NOWHERE) {
      ecuOfTask[task] = NOWHERE;
      contents[ecu].remove(task);
      // Summed anew, so that rounding errors cannot pile up.
      rooms[ecu] = bin(ecu, new int[0]).room();
    }
    while (trailSize > mark) {
      int entry = trail[--trailSize];
      if (entry < 0) {
        homes[~entry] = NOWHERE;
      } else {
        banned[entry] = false;
        options[entry / ecus]++;
      }
    }
  }

  /** Applies {@code together} and {@code apart} to the tasks whose subsystem has become certain. */
  boolean settleHomes() {
    for (boolean progress = true; progress; ) {
      progress = false;
      for (int task = 0; task < homes.length; task++) {
        if (options[task] == 0) {
          return false;
        }
        int home = homes[task] == NOWHERE ? onlyHome(task) : NOWHERE;
        if (home != NOWHERE) {
          progress |= settle(instance.groupOfTask[task], home);
        }
      }
    }
    return true;
  }

  /** Whether a subsystem has become certain since the last call. */
  boolean takeHomesChanged() {
    boolean changed = homesChanged;
    homesChanged = false;
    return changed;
  }

  private int onlyHome(int task) {
    int home = NOWHERE;
    for (int ecu = 0; ecu < ecus; ecu++) {
      if (allows(task, ecu)) {
        if (home != NOWHERE && home != subsystemOfEcu[ecu]) {
          return NOWHERE;
        }
        home = subsystemOfEcu[ecu];
      }
    }
    return home;
  }

  /** Returns whether it banned anything. */
  private boolean settle(int group, int home) {
    for (int task : instance.membersOfGroup[group]) {
      homes[task] = home;
      homesChanged |= instance.messagesOfTask[task].length > 0;
      remember(~task);
    }
    int mark = trailSize;
    banSide(group, home, false);
    for (int rival : instance.rivalsOfGroup[group]) {
      banSide(rival, home, true);
    }
    return trailSize > mark;
  }

  private void banSide(int group, int home, boolean inside) {
    for (int task : instance.membersOfGroup[group]) {
      for (int ecu = 0; ecu < ecus; ecu++) {
        if (subsystemOfEcu[ecu] == home == inside) {
          ban(task, ecu);
        }
      }
    }
  }

  private void remember(int entry) {
    if (trailSize == trail.length) {
      trail = Arrays.copyOf(trail, 2 * trailSize);
    }
    trail[trailSize++] = entry;
  }

  /** Without {@code withEcus}, it schedules the bus alone. */
  Scheduler scheduler(boolean withEcus, Effort effort) {
    List<int[]> tasksOfEcu = new ArrayList<>();
    for (int ecu = 0; ecu < ecus && withEcus; ecu++) {
      tasksOfEcu.add(contents[ecu].tasks());
    }
    long[] wcets = new long[instance.tasks];
    for (int task = 0; task < wcets.length && withEcus; task++) {
      wcets[task] = Limits.MAX_TIME;
      for (int ecu = 0; ecu < ecus; ecu++) {
        wcets[task] =
            allows(task, ecu)
                ? Math.min(wcets[task], instance.wcets[type(ecu)][task])
                : wcets[task];
      }
    }
    return new Scheduler(instance, tasksOfEcu, wcets, homes, effort);
  }

  int[] openTasks() {
    return Indices.where(instance.tasks, this::isOpen);
  }

  /** What is left of each ECU. */
  List<Bin> bins() {
    List<Bin> bins = new ArrayList<>();
    for (int e = 0; e < ecus; e++) {
      int ecu = e;
      bins.add(bin(ecu, Indices.where(instance.tasks, task -> isOpen(task) && allows(task, ecu))));
    }
    return bins;
  }

  private Bin bin(int ecu, int[] candidates) {
    return new Bin(type(ecu), resources.of(type(ecu)), contents[ecu].tasks(), candidates);
  }

  /** What each chain has left after the hops that are known to cross, but for those of strands. */
  long[] budgets() {
    long[] budgets = instance.chainBudgets.clone();
    for (int chain = 0; chain < budgets.length; chain++) {
      int[] path = instance.tasksOfChain[chain];
      for (int hop = 0; hop + 1 < path.length; hop++) {
        int from = homes[path[hop]];
        int to = homes[path[hop + 1]];
        if (from != to
            && from != NOWHERE
            && to != NOWHERE
            && !instance.strands.contains(chain, hop, path[hop + 1])) {
          budgets[chain] -= Math.min(budgets[chain], instance.crossingDelay(chain, hop));
        }
      }
    }
    return budgets;
  }

  Allocation allocation(Scheduler.Schedule schedule) {
    List<Ecu> installed = new ArrayList<>();
    for (int ecu = 0; ecu < ecus; ecu++) {
      Sites.Site place = instance.sites.get(site(ecu));
      installed.add(
          Ecu.unnamed(
              place.subsystem(), place.existingEcu(), type(ecu), schedule.priorities().get(ecu)));
    }
    return new Allocation(installed, schedule.sends());
  }
}
