package org.allot.optimizer.auto.heuristics;

import java.util.Arrays;
import java.util.Optional;
import org.allot.optimizer.auto.instance.Indices;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.optimizer.auto.master.Context;

/** Buys the little more hardware that a nearly valid arrangement lacks, where it lacks most. */
final class Upgrade {
  /** The changes that are drawn for each subsystem. */
  private static final int OFFERS = 60;

  /** The room to spare that mending needs, in average tasks. */
  private static final double SPARE = 1;

  /** What speed counts against its cost. */
  private static final double USE = 0.6;

  private final Context context;
  private final Instance instance;
  private final Scales scales;
  private final FastRandom random;

  Upgrade(Context context, Scales scales, FastRandom random) {
    this.context = context;
    this.scales = scales;
    this.random = random;
    instance = context.instance();
  }

  /** Empty if the budget does not afford enough. */
  Optional<Arrangement> of(Arrangement state, long budget) {
    Draft draft = state.seating.draft();
    double[] lacks = state.blameOfSubsystems();
    double needed = SPARE + Arrays.stream(lacks).sum();
    for (int subsystem : Indices.sortedBy(lacks.length, each -> -lacks[each])) {
      Optional<RefittedHardware> refit =
          needed > 0 && lacks[subsystem] > 0
              ? bestOffer(draft, subsystem, lacks[subsystem], budget)
              : Optional.empty();
      if (refit.isPresent()) {
        needed -= gain(refit.get(), subsystem);
        draft = refit.get().draft();
      }
    }
    return needed < SPARE ? state.successor(draft) : Optional.empty();
  }

  private Optional<RefittedHardware> bestOffer(
      Draft draft, int subsystem, double lack, long budget) {
    Optional<RefittedHardware> best = Optional.empty();
    double least = Double.POSITIVE_INFINITY;
    long cost = draft.cost(instance);
    for (int offer = 0; offer < OFFERS; offer++) {
      context.effort().spend(30 + 5L * draft.types().length);
      RefittedHardware refit = new RefittedHardware(instance, draft);
      for (int changes = 1 + random.below(3); changes > 0; changes--) {
        refit.change(subsystem, random);
      }
      double gain = gain(refit, subsystem);
      long price = refit.cost() - cost;
      double flaw = context.inTasks(price) - USE * gain + Math.max(0, lack - gain);
      if (flaw < least && gain > 0 && price > 0 && cost + price <= budget && refit.obeysCounts()) {
        least = flaw;
        best = Optional.of(refit);
      }
    }
    return best;
  }

  private double gain(RefittedHardware refit, int subsystem) {
    return refit.surplus(new double[instance.subsystems], scales)[subsystem];
  }
}
