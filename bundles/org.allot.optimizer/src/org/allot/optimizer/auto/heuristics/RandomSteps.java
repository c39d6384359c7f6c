package org.allot.optimizer.auto.heuristics;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.allot.optimizer.Moves;
import org.allot.optimizer.auto.instance.Indices;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.optimizer.auto.instance.Ties;
import org.allot.timing.policy.Content;
import org.allot.timing.policy.Traffic;

/** Draws the changes that annealing tries, mostly among the tasks of a few subsystems. */
final class RandomSteps {
  private static final int MOST_PARTNERS = 16;
  private static final int LARGEST_MOVE = MOST_PARTNERS + 3;

  /** The chance that a task goes to the subsystem of a task that it is tied to. */
  private static final double LOCAL = 0.9;

  /** The chance that the task comes from an overloaded core. */
  private static final double FOCUS = 0.3;

  /** The chance that another target may lie outside the focus. */
  private static final double ABROAD = 0.2;

  /** The chance that a step changes a priority or a reservation on a bus. */
  private static final double REORDER = 0.2;

  /** The scale of a change to the logarithm of a task's weight. */
  private static final double SPREAD = 0.45;

  /** The chance that a task goes to another subsystem with none in return. */
  private static final double EMIGRATION = 0.4;

  /** The chance that a task in return may be one that has no partner where it goes. */
  private static final double STRAY = 0.1;

  /** With chains a test is dear, and more than one task either way is tried this seldom. */
  private static final double CROWDED = 0.1;

  private final Instance instance;
  private final Arrangement state;
  private final Seating seating;
  private final FastRandom random;
  private final int[][] coresOfEcu;
  private final int[][] coresOfSubsystem;
  private final int[] ownTasks;
  private final int[] ownCores;
  private final int[] ownChains;
  private final int[] moved = new int[LARGEST_MOVE];
  private int count;

  /** The overloaded core that was seen last. */
  private int suspect;

  RandomSteps(Instance instance, Arrangement state, BitSet focus, FastRandom random) {
    this.instance = instance;
    this.state = state;
    this.random = random;
    seating = state.seating;
    coresOfEcu =
        Indices.transpose(
            state.cores.length, seating.types.length, core -> new int[] {state.cores[core].ecu});

    int[] homes = state.network.homes;
    coresOfSubsystem =
        Indices.transpose(
            state.cores.length,
            instance.subsystems,
            core -> new int[] {state.cores[core].subsystem});
    ownTasks = Indices.where(instance.tasks, task -> focus.get(homes[task]));
    ownCores = Indices.where(state.cores.length, core -> focus.get(state.cores[core].subsystem));
    ownChains =
        Indices.where(
            instance.tasksOfChain.length,
            chain ->
                Arrays.stream(instance.tasksOfChain[chain])
                    .anyMatch(task -> focus.get(homes[task])));
  }

  int taskCount() {
    return ownTasks.length;
  }

  /** Makes one change, unless it would add more than this to the penalty. */
  void step(double tolerated) {
    if (ownChains.length > 0 && random.chance(REORDER)) {
      changePriority(tolerated);
    } else if (ownTasks.length > 0) {
      exchange(tolerated);
    }
    state.work += 5;
  }

  private void changePriority(double tolerated) {
    int chain = ownChains[random.below(ownChains.length)];
    int position = random.below(instance.tasksOfChain[chain].length);
    int message =
        position > 0 && random.chance(0.3) ? instance.messagesOfChain[chain][position - 1] : -1;
    Optional<Traffic> bus =
        message < 0 ? Optional.empty() : state.network.adjustableBus(message, random);
    if (bus.isPresent()) {
      state.tryAdjusting(bus.get(), message, random.chance(0.4), tolerated);
    } else {
      int task = instance.tasksOfChain[chain][position];
      double factor = Math.exp((random.exponential() - random.exponential()) * SPREAD);
      state.tryWeight(task, state.chains.plainWeight(task) * factor, tolerated);
    }
  }

  private void exchange(double tolerated) {
    int task = pickTask();
    int from = seating.coreOfTask[task];
    int to = pickTarget(task);
    if (to == from || !seating.allows(task, to)) {
      return;
    }
    count = 0;
    moved[count++] = task;
    if (state.seatRules.exist && !addPartners(task, from, to)) {
      return;
    }
    boolean emigrates = crosses(from, to) && random.chance(EMIGRATION);
    boolean isSimple = ownChains.length > 0 && !random.chance(CROWDED);
    int shape = emigrates ? 0 : random.below(isSimple ? 9 : 16);
    int sent = shape >= 10 ? 2 : 1;
    int returned = shape < 2 ? 0 : shape >= 14 || shape == 9 ? 2 : 1;
    if ((sent < 2 || addOne(from, to))
        && (returned < 1 || addOne(to, from))
        && (returned < 2 || addOne(to, from))) {
      state.tryExchange(from, to, moved, count, tolerated);
    }
  }

  /** Takes along the few tasks on its core that the move would part it from against a rule. */
  private boolean addPartners(int task, int from, int to) {
    Ties ties = state.cores[from].ecu == state.cores[to].ecu ? instance.coreTies : instance.ecuTies;
    for (int partner : ties.partnersOf(task)) {
      if (partner != task && seating.coreOfTask[partner] == from && count < MOST_PARTNERS) {
        moved[count++] = partner;
        if (!seating.allows(partner, to)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether the change is between subsystems, and what crosses a bus there is dear. */
  private boolean crosses(int from, int to) {
    return state.cores[from].subsystem != state.cores[to].subsystem
        && (instance.chainsOfTask[moved[0]].length > 0 || state.network.isScarce());
  }

  private boolean addOne(int from, int to) {
    Content source = state.cores[from].content;
    if (source.size() == 0) {
      return true;
    }
    int task = source.item(random.below(source.size()));
    boolean isPicky = crosses(from, to) && !random.chance(STRAY);
    for (int tries = 0; isPicky && !isWelcome(task, state.cores[to].subsystem); tries++) {
      if (tries == 3) {
        return true;
      }
      task = source.item(random.below(source.size()));
      state.work++;
    }
    for (int i = 0; i < count; i++) {
      if (moved[i] == task) {
        return true;
      }
    }
    moved[count++] = task;
    return seating.allows(task, to);
  }

  /** Another task would only put all its messages on a bus. */
  private boolean isWelcome(int task, int subsystem) {
    return instance.messagesOfTask[task].length == 0 || state.network.borders(task, subsystem);
  }

  private int pickTask() {
    int task = ownTasks[random.below(ownTasks.length)];
    if (state.isOverloaded(seating.coreOfTask[task])) {
      suspect = seating.coreOfTask[task];
    } else if (state.isOverloaded(suspect)
        && state.cores[suspect].content.size() > 0
        && random.chance(FOCUS)) {
      Content crowded = state.cores[suspect].content;
      return crowded.item(random.below(crowded.size()));
    }
    return task;
  }

  private int pickTarget(int task) {
    int preferred =
        state.seatRules.exist && random.chance(0.5)
            ? state.seatRules.preferredEcu(task, random)
            : Moves.NOWHERE;
    if (preferred != Moves.NOWHERE) {
      return coresOfEcu[preferred][random.below(coresOfEcu[preferred].length)];
    }
    if (!state.network.matters || instance.subsystems <= 2 || !random.chance(LOCAL)) {
      return ownCores.length == 0 || random.chance(ABROAD)
          ? random.below(state.cores.length)
          : ownCores[random.below(ownCores.length)];
    }
    int[] near = coresOfSubsystem[state.network.homes[state.network.neighbour(task, random)]];
    return near[random.below(near.length)];
  }
}
