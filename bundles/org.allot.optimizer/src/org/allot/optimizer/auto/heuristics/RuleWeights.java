package org.allot.optimizer.auto.heuristics;

import java.util.Arrays;
import java.util.BitSet;
import org.allot.optimizer.auto.instance.Instance;

/**
 * How much more than usual each rule counts. A rule that stays broken gains weight, so that a walk
 * does not linger at a miss that is small but cannot be mended.
 */
final class RuleWeights {
  private static final double GROWTH = 1.03;
  private static final double DECAY = 0.995;
  private static final double MOST = 10;

  /** By subsystem. */
  final double[] time;

  /** By subsystem. */
  final double[] memory;

  final double[] chains;
  double bus = 1;
  double groups = 1;

  private final double growth;
  private final double decay;

  /** Where a step of the walk touches few of the subsystems, the weights change more slowly. */
  RuleWeights(Instance instance, Scales scales) {
    growth = Math.pow(GROWTH, scales.reach);
    decay = Math.pow(DECAY, scales.reach);
    time = new double[instance.subsystems];
    memory = new double[instance.subsystems];
    chains = new double[instance.chainBudgets.length];
    Arrays.fill(time, 1);
    Arrays.fill(memory, 1);
    Arrays.fill(chains, 1);
  }

  void learnFrom(Arrangement state) {
    BitSet late = new BitSet();
    BitSet full = new BitSet();
    for (CoreModel core : state.cores) {
      late.set(core.subsystem, late.get(core.subsystem) || core.lateness() > 0);
      full.set(
          core.subsystem, full.get(core.subsystem) || state.seating.memoryExcess(core.ecu) > 0);
    }
    Arrays.setAll(time, s -> next(time[s], late.get(s)));
    Arrays.setAll(memory, s -> next(memory[s], full.get(s)));
    Arrays.setAll(chains, chain -> next(chains[chain], state.chains.excess(chain) > 0));
    bus = next(bus, state.network.excess() > 0);
    groups = next(groups, state.breaksTies());
  }

  private double next(double weight, boolean isBroken) {
    return isBroken ? Math.min(MOST, weight * growth) : Math.max(1, weight * decay);
  }
}
