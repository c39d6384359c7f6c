package org.allot.optimizer.auto.instance;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.allot.timing.problem.EcuType;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Subsystem;

/** Which ECU types can stand in for which: any ECU of the one would hold as one of the other. */
public final class TypeDominance {
  /** Beyond this many comparisons of tasks, no type stands in for another. */
  private static final long MOST_STEPS = 50_000_000;

  private final Problem problem;

  /** By type: those that can stand in for it. */
  private final BitSet[] betters;

  TypeDominance(Problem problem, boolean derive) {
    this.problem = problem;
    int types = problem.ecuTypes().size();
    boolean compares = derive && (long) types * types * problem.tasks().size() <= MOST_STEPS;
    betters = new BitSet[types];
    for (int type = 0; type < types; type++) {
      betters[type] = new BitSet();
      for (int other = 0; other < types && compares; other++) {
        betters[type].set(other, other != type && standsIn(other, type));
      }
    }
  }

  /** No response grows as a WCET shrinks, but neither scheduler beats the other on every task. */
  private boolean standsIn(int better, int worse) {
    EcuType a = problem.ecuTypes().get(better);
    EcuType b = problem.ecuTypes().get(worse);
    return a.scheduler() == b.scheduler()
        && a.cores() >= b.cores()
        && a.maxLoad() >= b.maxLoad()
        && a.memory() >= b.memory()
        && problem.tasks().stream()
            .filter(task -> task.runsOn(worse))
            .allMatch(
                task ->
                    task.runsOn(better)
                        && task.wcet(better) <= task.wcet(worse)
                        && (!a.hasMemoryLimit() || task.memory(better) <= task.memory(worse)));
  }

  /**
   * One of the given types that can replace a type in any number at no more cost, and that nothing
   * replaces in turn; else the type itself, as it is wherever the subsystem demands it.
   */
  int replacement(int type, BitSet types, Subsystem subsystem) {
    int best = type;
    for (boolean improved = subsystem.leastOf(type) == 0; improved; ) {
      int current = best;
      best =
          substitutes(current, types, subsystem)
              .filter(other -> cost(other) <= cost(current))
              .findFirst()
              .orElse(current);
      improved = best != current;
    }
    return best;
  }

  /** The types that are needed if money and the least counts do not matter. */
  public BitSet strongest(BitSet types, Subsystem subsystem) {
    BitSet needed = new BitSet();
    types.stream()
        .filter(type -> substitutes(type, types, subsystem).findAny().isEmpty())
        .forEach(needed::set);
    return needed;
  }

  /**
   * Of two types that stand in for each other, the cheaper or else the earlier counts as better.
   */
  private IntStream substitutes(int type, BitSet types, Subsystem subsystem) {
    return betters[type].stream()
        .filter(other -> types.get(other) && subsystem.mostOf(other) == subsystem.maxEcus())
        .filter(
            other ->
                !betters[other].get(type)
                    || cost(other) < cost(type)
                    || cost(other) == cost(type) && other < type);
  }

  private long cost(int type) {
    return problem.ecuTypes().get(type).cost();
  }
}
