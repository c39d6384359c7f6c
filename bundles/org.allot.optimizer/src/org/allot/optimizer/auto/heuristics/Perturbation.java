package org.allot.optimizer.auto.heuristics;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.allot.optimizer.auto.instance.Indices;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.optimizer.auto.master.Context;

/**
 * A change too large for annealing to take in one step: other hardware in a few subsystems, or
 * communicating tasks that go to another subsystem together. It aims at the rules that are broken.
 */
final class Perturbation {
  private static final int LARGEST_CLUSTER = 8;

  /** The chance that a cluster grows along a message. */
  private static final double FOLLOW = 0.7;

  /**
   * The chance of moved tasks rather than of other hardware, among few subsystems and among many.
   */
  private static final double MOVE_AMONG_FEW = 0.55;

  private static final double MOVE_AMONG_MANY = 0.2;

  /**
   * Among few subsystems: the chance that several trade hardware, rather than one changes its own.
   */
  private static final double TRADE = 0.7;

  /** The chance of starting at a task that breaks a rule. */
  private static final double BLAMED = 0.7;

  /** The chance of evening out the load afterwards. */
  private static final double EVEN = 0.5;

  /** The most hardware changes to choose from. */
  private static final double OFFERS = 30;

  /** What the room in all hardware counts against one subsystem's lack of it. */
  private static final double ROOM = 0.3;

  /** What the cost counts where a single subsystem changes. */
  private static final double THRIFT = 0.65;

  /** The subsystems that have changed or that break a rule. */
  final BitSet focus = new BitSet();

  private final Context context;
  private final Instance instance;
  private final Scales scales;
  private final FastRandom random;
  private final Arrangement state;
  private final double[] blame;

  /** By subsystem, in average tasks: the speed that it has beyond what it seems to need. */
  private double[] surplus;

  private Draft draft;

  Perturbation(Context context, Scales scales, Arrangement state, FastRandom random) {
    this.context = context;
    this.scales = scales;
    this.state = state;
    this.random = random;
    instance = context.instance();
    draft = state.seating.draft();
    blame = state.blame();
    surplus = new double[instance.subsystems];
    double[] blamed = state.blameOfSubsystems();
    for (CoreModel core : state.cores) {
      surplus[core.subsystem] += scales.speeds[core.type] * Math.max(0, 1 - core.load);
    }
    Arrays.setAll(surplus, s -> blamed[s] > 0 ? -blamed[s] : surplus[s] / 2);
  }

  /** Empty if no hardware within the budget was found. */
  Optional<Draft> within(long budget) {
    int task = random.chance(BLAMED) ? random.weighted(blame) : random.below(instance.tasks);
    int home = draft.homes()[task];
    focus.set(home);
    boolean mayMove = state.network.matters;
    double moveChance = MOVE_AMONG_MANY + (MOVE_AMONG_FEW - MOVE_AMONG_MANY) * scales.reach;
    boolean moves = mayMove && draft.cost(instance) <= budget && random.chance(moveChance);
    boolean isAlone = !random.chance(TRADE * scales.reach);
    if (moves) {
      int other = draft.homes()[state.network.neighbour(task, random)];
      moveCluster(task, other != home ? other : random.below(instance.subsystems));
    }
    if (!moves || random.chance(EVEN / 2)) {
      refit(home, isAlone, budget);
    }
    if (moves || !isAlone) {
      for (int round = 0; round < 2 && mayMove && random.chance(EVEN); round++) {
        evenOut();
      }
      focus.set(random.chance(0.5) ? home : draft.homes()[random.weighted(blame)]);
    }
    return Optional.of(draft).filter(perturbed -> perturbed.cost(instance) <= budget);
  }

  /** Takes the best of some random offers; few offers give variety, and many a likely gain. */
  private void refit(int home, boolean isAlone, long budget) {
    Optional<RefittedHardware> best = Optional.empty();
    double leastFlaw = Double.POSITIVE_INFINITY;
    int offers = (int) Math.pow(OFFERS, random.uniform());
    for (int tries = 0; offers > 0 && tries < 400; tries++) {
      context.effort().spend(30 + draft.types().length);
      RefittedHardware refit = new RefittedHardware(instance, draft);
      int other = isAlone ? home : random.below(instance.subsystems);
      int third = !isAlone && random.chance(0.3) ? random.below(instance.subsystems) : other;
      for (int changes = 1 + random.below(5), i = 0; i < changes; i++) {
        refit.change(
            i == 0 || random.chance(0.4) ? home : random.chance(0.5) ? other : third, random);
      }
      if (refit.cost() <= budget && refit.isNew() && refit.obeysCounts()) {
        int[] counts = refit.counts();
        context.effort().spend(200);
        if (!context.findings().isRefuted(counts)) {
          offers--;
          double flaw = -ROOM * instance.tasks * Math.min(2, context.findings().coverage(counts));
          flaw += isAlone ? THRIFT * context.inTasks(refit.cost()) : 0;
          for (double left : refit.surplus(surplus, scales)) {
            flaw += Math.max(0, -left);
          }
          if (flaw < leastFlaw) {
            leastFlaw = flaw;
            best = Optional.of(refit);
          }
        }
      }
    }
    best.ifPresent(
        refit -> {
          surplus = refit.surplus(surplus, scales);
          focus.or(refit.subsystems);
          draft = refit.draft();
        });
  }

  /** Moves tasks from the neediest subsystem in focus to one that has room. */
  private void evenOut() {
    int from = focus.nextSetBit(0);
    int to = random.below(instance.subsystems);
    for (int s = from; s >= 0; s = focus.nextSetBit(s + 1)) {
      from = surplus[s] < surplus[from] ? s : from;
      to = surplus[s] > surplus[to] ? s : to;
    }
    int source = from;
    int[] tasks = Indices.where(instance.tasks, task -> draft.homes()[task] == source);
    if (tasks.length > 0) {
      moveCluster(tasks[random.below(tasks.length)], to);
    }
  }

  private void moveCluster(int first, int to) {
    int from = draft.homes()[first];
    Deque<Integer> reached = new ArrayDeque<>(List.of(first));
    for (int size = 0; from != to && size < LARGEST_CLUSTER && !reached.isEmpty(); ) {
      int task = reached.remove();
      if (draft.homes()[task] == from && instance.mayLiveIn(task, to)) {
        focus.set(from);
        focus.set(to);
        for (int member : instance.subsystemTies.partnersOf(task)) {
          size++;
          surplus[draft.homes()[member]] += scales.sizes[member];
          surplus[to] -= scales.sizes[member];
          draft.homes()[member] = to;
          draft.ecuOfTask()[member] = Draft.NOWHERE;
          reachPartners(member, reached);
        }
      }
    }
  }

  private void reachPartners(int task, Deque<Integer> reached) {
    for (int message : instance.messagesOfTask[task]) {
      int[] ends = instance.topology.endsOfMessage[message];
      if (random.chance(FOLLOW / (ends.length - 1))) {
        reached.addAll(Indices.toList(ends, ends.length));
      }
    }
  }
}
