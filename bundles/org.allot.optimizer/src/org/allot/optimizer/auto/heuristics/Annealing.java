package org.allot.optimizer.auto.heuristics;

import java.util.BitSet;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.optimizer.auto.master.Context;

/** Simulated annealing of an arrangement, until it is valid or cold. */
final class Annealing {
  private static final double COLD = 0.005;
  private static final int STAGES = 32;
  private static final int MOST_REJECTIONS = 20;

  /** How much warmer than cold it is while rules are stressed. */
  private static final double STIR = 2.5;

  /** The {@link Arrangement#affinity} at first. It fades, or it would outweigh small overloads. */
  private static final double AFFINITY = 0.7;

  private final Context context;
  private final Instance instance;
  private final Arrangement state;
  private final RandomSteps steps;
  private final FastRandom random;
  private int rejections;

  /** Concentrates on the tasks that are now in the given subsystems. */
  Annealing(Context context, Arrangement state, BitSet focus, FastRandom random) {
    this.context = context;
    this.state = state;
    this.random = random;
    instance = context.instance();
    steps = new RandomSteps(instance, state, focus, random);
  }

  static Annealing everywhere(Context context, Arrangement state, FastRandom random) {
    BitSet all = new BitSet();
    all.set(0, context.instance().subsystems);
    return new Annealing(context, state, all, random);
  }

  int taskCount() {
    return steps.taskCount();
  }

  /** Returns whether the search has been offered a valid allocation. */
  boolean cool(double heat, long work) {
    for (int stage = 0; stage < STAGES && isWorthwhile(); stage++) {
      double progress = (stage + 1.0) / STAGES;
      state.affinity = AFFINITY * (1 - progress * progress);
      if (taskCount() == instance.tasks) {
        state.repriceBuses();
      }
      if (hold(heat * Math.pow(COLD / heat, progress), work / STAGES)) {
        return true;
      }
    }
    return false;
  }

  /** Stays cold, and makes the broken rules count ever more. Returns like {@link #cool}. */
  boolean stress(long work) {
    for (int stage = 0; stage < STAGES && isWorthwhile(); stage++) {
      state.stressBrokenRules();
      if (hold(STIR * COLD, work / STAGES)) {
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

  private boolean hold(double temperature, long work) {
    long end = context.effort().spent() + work;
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
      steps.step(temperature * random.exponential());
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
}
