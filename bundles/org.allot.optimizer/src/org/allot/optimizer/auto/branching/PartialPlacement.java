package org.allot.optimizer.auto.branching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.allot.optimizer.auto.instance.Indices;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.optimizer.auto.instance.Resources;
import org.allot.optimizer.auto.instance.Ties;
import org.allot.optimizer.auto.instance.WorkBudget;
import org.allot.optimizer.auto.master.Routing;
import org.allot.optimizer.auto.pricing.Bin;
import org.allot.optimizer.auto.schedule.Scheduler;
import org.allot.timing.policy.Arbitration;
import org.allot.timing.policy.Content;
import org.allot.timing.policy.ResponseTimes;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Limits;

/**
 * A partial placement of the tasks on the cores of one layout, with the cores left to each other.
 */
final class PartialPlacement {
  static final int NOWHERE = -1;

  /** It needs memory for each pair of a task and a core. */
  static final long MOST_PAIRS = 5_000_000;

  private static final double TOLERANCE = 1e-9;

  /** Those of one ECU are numbered in a row. */
  final int cores;

  final int[] ecuOfCore;
  final int[] subsystemOfCore;
  final int[] coreOfTask;

  /** Scratch space for the filters. */
  final Routing routing;

  /** By task: how many cores are left to it. */
  final int[] options;

  private final Instance instance;
  private final Resources resources;
  private final LayoutCase layoutCase;
  private final Layouts.Layout layout;
  private final Content[] contents;

  /** By ECU, and then the number of all cores. */
  private final int[] firstCores;

  /** By subsystem. */
  private final int[][] coresOfSubsystem;

  /** By ECU. */
  private final long[] freeBytes;

  /** By core and resource; the memory is in {@link #freeBytes}. */
  private final double[][] rooms;

  /** By task: the subsystem, as soon as it is certain. */
  private final int[] homes;

  private final SubsystemRooms subsystemRooms;
  private final boolean[] banned;

  /** Indices of {@link #banned}, and the complements of tasks that got a home. */
  private int[] trail = new int[256];

  private int trailSize;
  private int placed;
  private boolean homesChanged = true;

  PartialPlacement(Instance instance, Resources resources, LayoutCase layoutCase) {
    this.instance = instance;
    this.resources = resources;
    this.layoutCase = layoutCase;
    layout = layoutCase.layout();
    ecuOfCore = instance.ecuOfCore(layout.types());
    cores = ecuOfCore.length;
    coreOfTask = Indices.filled(instance.tasks, NOWHERE);
    homes = Indices.filled(instance.tasks, NOWHERE);
    options = Indices.filled(instance.tasks, cores);
    banned = new boolean[instance.tasks * cores];
    subsystemOfCore = new int[cores];
    contents = new Content[cores];
    rooms = new double[cores][resources.count()];
    firstCores = new int[layout.types().length + 1];
    freeBytes =
        Arrays.stream(layout.types()).mapToLong(type -> instance.capacities[type]).toArray();
    for (int core = 0; core < cores; core++) {
      firstCores[ecuOfCore[core] + 1] = core + 1;
      subsystemOfCore[core] = instance.sites.get(site(core)).subsystem();
      contents[core] = instance.policies[type(core)].content();
      Arrays.fill(rooms[core], 1);
      for (int task = 0; task < instance.tasks; task++) {
        if (!instance.runs(task, type(core)) || !instance.admits(task, site(core))) {
          ban(task, core);
        }
      }
    }
    coresOfSubsystem =
        Indices.transpose(cores, instance.subsystems, core -> new int[] {subsystemOfCore[core]});
    subsystemRooms =
        new SubsystemRooms(
            instance,
            resources,
            Arrays.stream(coresOfSubsystem)
                .map(
                    own ->
                        Arrays.stream(own)
                            .filter(core -> firstCores[ecuOfCore[core]] == core)
                            .map(this::type)
                            .toArray())
                .toArray(int[][]::new));
    routing = new Routing(instance, subsystemOfCore);
  }

  int type(int core) {
    return layout.types()[ecuOfCore[core]];
  }

  int kind(int core) {
    return layoutCase.kinds()[ecuOfCore[core]];
  }

  /** By resource and task. */
  private double[][] shares(int core) {
    return layoutCase.shares().get(kind(core));
  }

  int site(int core) {
    return layout.sites()[ecuOfCore[core]];
  }

  int size(int core) {
    return contents[core].size();
  }

  /** The most urgent first. */
  int taskOn(int core, int position) {
    return contents[core].item(position);
  }

  boolean isIdle(int core) {
    return contents[core].size() == 0;
  }

  /** Whether all cores of this one's ECU are. */
  boolean isEcuIdle(int core) {
    for (int other = firstCores[ecuOfCore[core]];
        other < firstCores[ecuOfCore[core] + 1];
        other++) {
      if (!isIdle(other)) {
        return false;
      }
    }
    return true;
  }

  boolean isOpen(int task) {
    return coreOfTask[task] == NOWHERE;
  }

  int placed() {
    return placed;
  }

  boolean isComplete() {
    return placed == coreOfTask.length;
  }

  /** {@link #NOWHERE} until it is certain. */
  int homeOf(int task) {
    return homes[task];
  }

  /** Ascending; do not change them. */
  int[] coresIn(int subsystem) {
    return coresOfSubsystem[subsystem];
  }

  /** How full the core would be, and one more for each message that would then need a bus. */
  double fillWith(int task, int core) {
    double fill = 1 - rooms[core][0] + resources.size(type(core), task);
    for (int message : instance.messagesOfTask[task]) {
      for (int end : instance.topology.endsOfMessage[message]) {
        fill += homes[end] != NOWHERE && homes[end] != subsystemOfCore[core] ? 1 : 0;
      }
    }
    return fill;
  }

  /** Bans a task from all other subsystems. */
  void keepIn(int task, int subsystem) {
    int[] own = coresIn(subsystem);
    ban(task, 0, own[0]);
    ban(task, own[own.length - 1] + 1, cores);
  }

  boolean allows(int task, int core) {
    return !banned[task * cores + core];
  }

  void ban(int task, int core) {
    if (allows(task, core)) {
      banned[task * cores + core] = true;
      options[task]--;
      remember(task * cores + core);
    }
  }

  private void ban(int task, int fromCore, int toCore) {
    for (int core = fromCore; core < toCore; core++) {
      ban(task, core);
    }
  }

  /** Places a task and bans what no longer fits beside it, unless it does not fit itself. */
  boolean tryPlace(int task, int core) {
    int ecu = ecuOfCore[core];
    long[] memories = instance.memories[type(core)];
    if (memories[task] > freeBytes[ecu] || !contents[core].tryAdd(task)) {
      return false;
    }
    coreOfTask[task] = core;
    placed++;
    freeBytes[ecu] -= memories[task];
    for (int r = 0; r < rooms[core].length; r++) {
      double[] shares = shares(core)[r];
      boolean isMemory = resources.isMemory(r);
      rooms[core][r] -= shares[task];
      for (int other = 0; other < shares.length; other++) {
        if (isMemory && memories[other] > freeBytes[ecu] && isOpen(other)) {
          ban(other, firstCores[ecu], firstCores[ecu + 1]);
        } else if (shares[other] > rooms[core][r] + TOLERANCE && isOpen(other)) {
          ban(other, core);
        }
      }
    }
    confine(instance.coreTies, task, core, core + 1);
    if (instance.ecuTies.binds(task)) {
      confine(instance.ecuTies, task, firstCores[ecu], firstCores[ecu + 1]);
    }
    return true;
  }

  /** Keeps a task and its partners to a range of cores, and its rivals out of it. */
  private void confine(Ties ties, int task, int fromCore, int toCore) {
    for (int partner : ties.partnersOf(task)) {
      ban(partner, 0, fromCore);
      ban(partner, toCore, cores);
    }
    ties.forEachRival(task, rival -> ban(rival, fromCore, toCore));
  }

  /** The steps of effort that tests on a core have taken since the last call. */
  long takeWork(int core) {
    return contents[core].takeWork();
  }

  int mark() {
    return trailSize;
  }

  /** Takes back the placement of a task, if it was placed, and all that happened since the mark. */
  void undo(int task, int mark) {
    int core = coreOfTask[task];
    if (core != NOWHERE) {
      coreOfTask[task] = NOWHERE;
      placed--;
      contents[core].remove(task);
      freeBytes[ecuOfCore[core]] += instance.memories[type(core)][task];
      // Summed anew, so that rounding errors cannot pile up.
      Arrays.setAll(rooms[core], r -> room(r, core, core + 1));
    }
    while (trailSize > mark) {
      int entry = trail[--trailSize];
      if (entry < 0) {
        subsystemRooms.change(homes[~entry], ~entry, -1);
        homes[~entry] = NOWHERE;
      } else {
        banned[entry] = false;
        options[entry / cores]++;
      }
    }
  }

  /** What the tasks on a range of cores leave of a resource. */
  private double room(int resource, int fromCore, int toCore) {
    double[] shares = shares(fromCore)[resource];
    double room = 1;
    for (int core = fromCore; core < toCore; core++) {
      for (int i = 0; i < contents[core].size(); i++) {
        room -= shares[contents[core].item(i)];
      }
    }
    return Math.max(0, room);
  }

  /** Applies the ties and the routes to the tasks whose subsystem has become certain. */
  boolean settleHomes() {
    for (boolean progress = true; progress; ) {
      progress = false;
      for (int task = 0; task < homes.length; task++) {
        if (options[task] == 0) {
          return false;
        }
        int home = homes[task] == NOWHERE ? onlyHome(task) : NOWHERE;
        if (home != NOWHERE) {
          progress |= settle(task, home);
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
    for (int core = 0; core < cores; core++) {
      if (allows(task, core)) {
        if (home != NOWHERE && home != subsystemOfCore[core]) {
          return NOWHERE;
        }
        home = subsystemOfCore[core];
      }
    }
    return home;
  }

  /** Returns whether it banned anything. */
  private boolean settle(int task, int home) {
    int[] partners = instance.subsystemTies.partnersOf(task);
    int mark = trailSize + partners.length;
    int[] own = coresIn(home);
    for (int partner : partners) {
      if (!subsystemRooms.takes(home, partner)) {
        ban(partner, 0, cores);
      }
      subsystemRooms.change(home, partner, 1);
      homes[partner] = home;
      homesChanged |= instance.messagesOfTask[partner].length > 0;
      remember(~partner);
    }

    for (int other = 0; other < homes.length && own.length < cores; other++) {
      if (homes[other] == NOWHERE && !subsystemRooms.takes(home, other)) {
        ban(other, own[0], own[own.length - 1] + 1);
      }
    }
    confine(instance.subsystemTies, task, own[0], own[own.length - 1] + 1);
    for (int i = 0; i < partners.length && instance.topology.isUneven; i++) {
      for (int message : instance.messagesOfTask[partners[i]]) {
        keepWithinReach(message, home);
      }
    }
    return trailSize > mark;
  }

  private void keepWithinReach(int message, int home) {
    for (int core = 0; core < cores; core++) {
      if (instance.topology.leastDelay(message, home, subsystemOfCore[core])
          == ResponseTimes.TOO_LATE) {
        for (int end : instance.topology.endsOfMessage[message]) {
          ban(end, core);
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

  /** Without {@code withCores}, it schedules the buses alone. */
  Scheduler scheduler(boolean withCores, WorkBudget effort) {
    List<Scheduler.CoreTasks> placed = new ArrayList<>();
    long[] responses = new long[instance.tasks];
    Arrays.fill(responses, withCores ? Limits.MAX_TIME : 0);
    for (int core = 0; core < cores && withCores; core++) {
      Arbitration policy = instance.policies[type(core)];
      placed.add(new Scheduler.CoreTasks(policy, contents[core].items()));
      for (int task = 0; task < responses.length; task++) {
        if (allows(task, core)) {
          responses[task] = Math.min(responses[task], policy.leastResponse(task));
        }
      }
    }
    return new Scheduler(instance, placed, responses, homes, effort);
  }

  int[] openTasks() {
    return Indices.where(instance.tasks, this::isOpen);
  }

  /** What is left of each core. */
  List<Bin> bins() {
    List<Bin> bins = new ArrayList<>();
    for (int c = 0; c < cores; c++) {
      int core = c;
      int first = firstCores[ecuOfCore[core]];
      double[] room = new double[resources.count()];
      Arrays.setAll(
          room,
          r ->
              resources.isMemory(r)
                  ? room(r, first, firstCores[ecuOfCore[core] + 1])
                  : room(r, core, core + 1));
      bins.add(
          new Bin(
              type(core),
              1,
              shares(core),
              layoutCase.hasWindows(),
              room,
              core == first ? Bin.SELF : first,
              contents[core].items(),
              Indices.where(instance.tasks, task -> isOpen(task) && allows(task, core))));
    }
    return bins;
  }

  /** What each chain has left after the hops that are known to cross, beyond what paths charge. */
  long[] budgets() {
    long[] budgets = instance.chainBudgets.clone();
    for (int chain = 0; chain < budgets.length; chain++) {
      int[] path = instance.tasksOfChain[chain];
      for (int hop = 0; hop + 1 < path.length; hop++) {
        int from = homes[path[hop]];
        int to = homes[path[hop + 1]];
        if (from != to && from != NOWHERE && to != NOWHERE) {
          long delay = instance.topology.leastDelay(instance.messagesOfChain[chain][hop], from, to);
          long charged =
              instance.paths.contains(chain, hop, path[hop + 1])
                  ? instance.paths.delays[path[hop + 1]]
                  : 0;
          budgets[chain] -= Math.min(budgets[chain], delay - charged);
        }
      }
    }
    return budgets;
  }

  Allocation allocation(Scheduler.Schedule schedule) {
    return new Allocation(
        instance.ecus(layout.sites(), layout.types(), schedule.priorities()), schedule.sends());
  }
}
