package org.allot.optimizer.auto.heuristics;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.allot.optimizer.Moves;
import org.allot.optimizer.auto.instance.Indices;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.optimizer.auto.instance.Ties;
import org.allot.optimizer.auto.master.Context;
import org.allot.timing.policy.Content;
import org.allot.timing.policy.Traffic;

/** Simulated annealing of an arrangement, until it is valid or cold. */
final class Annealing {
  private static final double COLD = 0.003;
  private static final int STAGES = 32;
  private static final int MOST_REJECTIONS = 20;
  private static final int MOST_PARTNERS = 16;
  private static final int LARGEST_MOVE = MOST_PARTNERS + 3;

  /** The chance that a task goes to the subsystem of a task that it is tied to. */
  private static final double LOCAL = 0.8;

  /** The chance that the task comes from an overloaded core. */
  private static final double FOCUS = 0.3;

  /** The chance that another target may lie outside the focus. */
  private static final double ABROAD = 0.2;

  /** How much warmer than cold it is while rules are stressed. */
  private static final double STIR = 4;

  /** The chance that a step changes a priority or a reservation on a bus. */
  private static final double REORDER = 0.2;

  /** The scale of a change to the logarithm of a task's weight. */
  private static final double SPREAD = 0.7;

  private final Context context;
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
  private int rejections;

  /** The overloaded core that was seen last. */
  private int suspect;

  /** Concentrates on the tasks that are now in the given subsystems. */
  Annealing(Context context, Arrangement state, BitSet focus, FastRandom random) {
    this.context = context;
    this.state = state;
    this.random = random;
    seating = state.seating;
    coresOfEcu =
        Indices.transpose(
            state.cores.length, seating.types.length, core -> new int[] {state.cores[core].ecu});
    instance = context.instance();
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

  static Annealing everywhere(Context context, Arrangement state, FastRandom random) {
    BitSet all = new BitSet();
    all.set(0, context.instance().subsystems);
    return new Annealing(context, state, all, random);
  }

  int taskCount() {
    return ownTasks.length;
  }

  /** Returns whether the search has been offered a valid allocation. */
  boolean cool(double heat, long steps) {
    for (int stage = 0; stage < STAGES && isWorthwhile(); stage++) {
      if (hold(heat * Math.pow(COLD / heat, (stage + 1.0) / STAGES), steps / STAGES)) {
        return true;
      }
    }
    return false;
  }

  /** Stays cold, and makes the broken rules count ever more. Returns like {@link #cool}. */
  boolean stress(long steps) {
    for (int stage = 0; stage < STAGES && isWorthwhile(); stage++) {
      state.stressBrokenRules();
      if (hold(STIR * COLD, steps / STAGES)) {
        return true;
      }
    }
    return false;
  }

  private boolean isWorthwhile() {
    return rejections < MOST_REJECTIONS
        && !context.effort().isStopped()
        && state.cost() < context.search().upperBound();
  }

  private boolean hold(double temperature, long steps) {
    long end = context.effort().spent() + steps;
    do {
      if (sweep(temperature)) {
        return true;
      }
      context.effort().spend(state.work);
      state.work = 0;
    } while (context.effort().spent() < end
        && !context.effort().isStopped()
        && rejections < MOST_REJECTIONS);
    return false;
  }

  private boolean sweep(double temperature) {
    for (int step = 0; step < 32; step++) {
      if (state.seemsValid()) {
        return offer();
      }
      double tolerated = temperature * random.exponential();
      if (ownChains.length > 0 && random.chance(REORDER)) {
        changePriority(tolerated);
      } else if (ownTasks.length > 0) {
        exchange(tolerated);
      }
      state.work += 5;
    }
    return false;
  }

  private boolean offer() {
    context.effort().spend(100L * instance.tasks);
    if (state.allocation(context.effort()).filter(context.search()::offer).isPresent()) {
      return true;
    }
    rejections++;
    state.reassess();
    return false;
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
    int shape = random.below(16);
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

  private boolean addOne(int from, int to) {
    Content source = state.cores[from].content;
    if (source.size() == 0) {
      return true;
    }
    int task = source.item(random.below(source.size()));
    for (int i = 0; i < count; i++) {
      if (moved[i] == task) {
        return true;
      }
    }
    moved[count++] = task;
    return seating.allows(task, to);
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
