package org.allot.optimizer.auto.heuristics;

import java.util.Optional;
import java.util.function.Supplier;
import org.allot.optimizer.auto.master.Context;

/**
 * A walk among arrangements that are cheaper than the incumbent and nearly valid: a {@link
 * Perturbation}, a short annealing of the subsystems concerned, and the Metropolis test on the
 * penalty that is left (Wales and Doye 1997).
 */
final class BasinHopping {

  /** The temperature of annealing after a perturbation. */
  private static final double HEAT = 0.1;

  /** The temperature of the walk itself. */
  private static final double TEMPERATURE = 0.1;

  /** Per task in focus. */
  private static final double STEPS = 2500;

  /** What a saving counts against the penalty. */
  private static final double SAVING = 0.2;

  /** Below this penalty, stressing the broken rules may mend them. */
  private static final double CLOSE = 0.1;

  /** A perturbation is given up if a quick annealing leaves it this much worse. */
  private static final double PROBE = 1;

  /** The penalty that the walk may start with. Mending it takes longer among many subsystems. */
  private static final double START = 4;

  private final Context context;
  private final Scales scales;
  private final FastRandom random;
  private final RuleWeights weights;
  private Optional<Arrangement> current = Optional.empty();

  BasinHopping(Context context, Scales scales, FastRandom random) {
    this.context = context;
    this.scales = scales;
    this.random = random;
    weights = new RuleWeights(context.instance(), scales);
  }

  /** Goes on from a cooled arrangement if that is valid, or better than the current one. */
  void consider(Arrangement arrangement) {
    arrangement.weigh(weights);
    if (arrangement.cost() <= context.search().upperBound()
        && (arrangement.seemsValid()
            || current.isEmpty()
            || energy(arrangement) < toBeat() && arrangement.penalty() < START * scales.reach)) {
      current = Optional.of(arrangement);
    }
  }

  /** Takes one step, and offers the search any valid allocation that it meets. */
  void hop(Supplier<Optional<Arrangement>> incumbent) {
    long upper = context.search().upperBound();
    current = current.filter(state -> state.cost() <= upper).or(incumbent);
    if (current.isEmpty()) {
      return;
    }
    Arrangement before = current.get();
    weights.learnFrom(before);
    before.weigh(weights);
    Perturbation perturbation = new Perturbation(context, scales, before, random);
    Optional<Arrangement> perturbed = perturbation.within(upper - 1).flatMap(before::successor);
    if (perturbed.isEmpty()) {
      return;
    }
    Arrangement state = perturbed.get();

    state.weigh(weights);
    Annealing annealing = new Annealing(context, state, perturbation.focus, random);
    long steps = (long) (STEPS * annealing.taskCount());
    double toBeat = toBeat() + TEMPERATURE * scales.reach * random.exponential();

    boolean succeeded = annealing.cool(HEAT / 2, steps / 6);
    if (!succeeded && energy(state) < toBeat + PROBE * Math.sqrt(scales.reach)) {
      succeeded = annealing.cool(HEAT, steps);
    }
    if (succeeded || energy(state) <= toBeat) {
      current = perturbed;

      if (!succeeded && state.penalty() < CLOSE) {
        finish(state, steps);
      }
    }
  }

  /** Works on a copy, as stressed rules would falsify the energy. */
  private void finish(Arrangement state, long steps) {
    Arrangement copy = state.copy();
    if (Annealing.everywhere(context, copy, random).stress(steps / 2)) {
      current = Optional.of(copy);
    }
  }

  /** The incumbent itself has to be left, even for something worse. */
  private double toBeat() {
    long upper = context.search().upperBound();
    return current
        .filter(state -> state.cost() <= upper)
        .map(
            state ->
                energy(state) + (state.cost() < upper ? 0 : START * scales.reach * scales.reach))
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Money that is saved counts a little, because another subsystem may need it. */
  private double energy(Arrangement state) {
    return state.penalty() + SAVING * context.inTasks(state.cost());
  }
}
