package org.allot.optimizer.auto.heuristics;

import org.allot.optimizer.auto.instance.Indices;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.optimizer.auto.master.Context;

/** Simulated annealing of an arrangement, until it is valid or cold. */
final class Annealing {
  private static final double COLD = Tune.get("cold", 0.003);
  private static final int STAGES = 64;
  private static final int FINAL_STAGES = (int) Tune.get("final", 24);
  private static final int LARGEST_MOVE = 6;
  private static final double LOCAL = Tune.get("local", 0.5);
  private static final double FOCUS = Tune.get("focus", 0.3);
  private static final double PRIO = Tune.get("prio", 0.05);

  private final Context context;
  private final Instance instance;
  private final Arrangement state;
  private final Dice dice;
  private final int[][] ecusOfSubsystem;
  private final int[] moved = new int[LARGEST_MOVE];
  private int count;
  private int rejections;

  /** The penalty when the temperature had fallen, before any rule was stressed. */
  double residue = Double.POSITIVE_INFINITY;

  Annealing(Context context, Arrangement state, Dice dice) {
    this.context = context;
    this.state = state;
    this.dice = dice;
    instance = context.instance();
    ecusOfSubsystem =
        Indices.transpose(
            state.ecus.length, instance.subsystems, ecu -> new int[] {state.ecus[ecu].subsystem});
  }

  /** Returns whether the search has been offered a valid allocation. */
  boolean run(double heat, long steps) {
    double least = Double.POSITIVE_INFINITY;
    for (int stage = 0; stage < STAGES + FINAL_STAGES && rejections < 20; stage++) {
      double temperature = heat * Math.pow(COLD / heat, Math.min(1.0, (double) stage / STAGES));
      long end = context.effort().spent() + steps / STAGES;
      do {
        if (sweep(temperature)) {
          return true;
        }
        context.effort().spend(state.work);
        state.work = 0;
      } while (context.effort().spent() < end && !context.effort().isStopped());
      if (context.effort().isStopped() || context.search().upperBound() <= cost()) {
        return false;
      }
      if (stage < STAGES) {
        least = Math.min(least, state.penalty());
        residue = least;
      }
      if (Tune.LOG && stage == STAGES - 1) {
        note = state.describe();
      }
      if (Tune.STD && stage >= STAGES - 8) {
        standard = Math.min(standard, state.standard());
      }
      if (stage >= STAGES - 1) {
        state.stressBrokenRules();
      }
    }
    return false;
  }

  String note = "";
  double standard = 1e9;

  private long cost() {
    long cost = 0;
    for (EcuModel ecu : state.ecus) {
      cost += instance.costs[ecu.type];
    }
    return cost;
  }

  private boolean sweep(double temperature) {
    for (int step = 0; step < 32; step++) {
      if (state.seemsValid()) {
        return offer();
      }
      double tolerated = temperature * dice.exponential();
      if (!state.chains.isEmpty() && dice.chance(PRIO)) {
        changePriority(tolerated);
      } else {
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
    int chain = dice.below(state.chains.excesses.length);
    int position = dice.below(instance.tasksOfChain[chain].length);
    if (position > 0 && state.network.bus instanceof SlottedBus bus && dice.chance(0.3)) {
      state.trySlots(
          bus, instance.messagesOfChain[chain][position - 1], dice.chance(0.4), tolerated);
    } else {
      int task = instance.tasksOfChain[chain][position];
      double factor = Math.exp((dice.exponential() - dice.exponential()) * SPREAD);
      state.tryWeight(
          task,
          state.chains.plainWeight(task) * state.chains.penalties[chain] * factor / 3,
          tolerated);
    }
  }

  private static final double SPREAD = Tune.get("spread", 0.7);

  private void exchange(double tolerated) {
    int task = pickTask();
    int from = state.ecuOfTask[task];
    int to = pickTarget(task);
    if (to == from || !state.allows(task, to)) {
      return;
    }
    count = 0;
    moved[count++] = task;
    int shape = dice.below(16);
    int sent = shape >= 10 ? 2 : 1;
    int returned = shape < 2 ? 0 : shape >= 14 || shape == 9 ? 2 : 1;
    if ((sent < 2 || addOne(from, to))
        && (returned < 1 || addOne(to, from))
        && (returned < 2 || addOne(to, from))) {
      state.tryExchange(from, to, moved, count, tolerated);
    }
  }

  private boolean addOne(int from, int to) {
    EcuModel source = state.ecus[from];
    if (source.size == 0) {
      return true;
    }
    int task = source.tasks[dice.below(source.size)];
    for (int i = 0; i < count; i++) {
      if (moved[i] == task) {
        return true;
      }
    }
    moved[count++] = task;
    return state.allows(task, to);
  }

  private int suspect;

  private int pickTask() {
    int task = dice.below(instance.tasks);
    if (state.penalties[state.ecuOfTask[task]] > 0) {
      suspect = state.ecuOfTask[task];
    } else if (state.penalties[suspect] > 0 && dice.chance(FOCUS)) {
      return state.ecus[suspect].tasks[dice.below(state.ecus[suspect].size)];
    }
    return task;
  }

  private int pickTarget(int task) {
    if (!state.network.matters || instance.subsystems <= 2 || !dice.chance(LOCAL)) {
      return dice.below(state.ecus.length);
    }
    int[] near = ecusOfSubsystem[state.network.homes[state.network.neighbour(task, dice)]];
    return near[dice.below(near.length)];
  }
}
