package org.allot.explain;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.allot.explain.statements.Relaxation;
import org.allot.explain.statements.Statement;
import org.allot.optimizer.Options;
import org.allot.testing.ExhaustiveSearch;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Subsystem;

/**
 * Exhaustive search for problems that have lost their {@code maxEcus}. It tries each way to share
 * the tasks among the subsystems, with no more ECUs than that way can use.
 */
final class Reference {
  static final Options OPTIONS = Options.defaults().withThreads(1);

  private Reference() {}

  static Explanation explain(Problem problem) {
    return explain(problem, Integer.MAX_VALUE);
  }

  /** Cancels after some reports of progress, which no clock decides. */
  static Explanation explain(Problem problem, int steps) {
    AtomicInteger done = new AtomicInteger();
    return Explainer.explain(
        problem, OPTIONS, List.of(), activity -> done.incrementAndGet(), () -> done.get() >= steps);
  }

  static boolean isFeasible(Problem problem) {
    return optima(problem).findAny().isPresent();
  }

  static boolean holdTogether(Problem problem, Collection<Statement> statements) {
    return isFeasible(Relaxation.only(problem, statements).problem());
  }

  static OptionalLong optimum(Problem problem) {
    return optima(problem).min();
  }

  private static LongStream optima(Problem problem) {
    Set<List<Integer>> sizes = new HashSet<>();
    share(problem, problem.tasks().size(), List.of(), sizes);
    return sizes.stream()
        .filter(size -> sizes.stream().noneMatch(other -> exceeds(other, size)))
        .map(size -> ExhaustiveSearch.optimum(resized(problem, size)))
        .filter(OptionalLong::isPresent)
        .mapToLong(OptionalLong::getAsLong);
  }

  private static void share(Problem problem, int tasks, List<Integer> so, Set<List<Integer>> all) {
    if (so.size() == problem.subsystems().size()) {
      all.add(so);
      return;
    }
    Subsystem subsystem = problem.subsystems().get(so.size());
    int idle =
        subsystem.existingEcus().size()
            + subsystem.counts().stream().mapToInt(Subsystem.TypeCount::least).sum();
    for (int own = 0; own <= tasks; own++) {
      List<Integer> longer = new ArrayList<>(so);
      longer.add(Math.min(subsystem.maxEcus(), idle + own));
      share(problem, tasks - own, longer, all);
    }
  }

  private static boolean exceeds(List<Integer> one, List<Integer> other) {
    return !one.equals(other)
        && IntStream.range(0, one.size()).allMatch(s -> one.get(s) >= other.get(s));
  }

  private static Problem resized(Problem problem, List<Integer> sizes) {
    List<Subsystem> subsystems = new ArrayList<>();
    for (Subsystem stated : problem.subsystems()) {
      subsystems.add(
          new Subsystem(
              stated.name(), sizes.get(subsystems.size()), stated.existingEcus(), stated.counts()));
    }
    return new Problem(
        problem.name(),
        problem.resolution(),
        problem.ecuTypes(),
        subsystems,
        problem.bus(),
        problem.tasks(),
        problem.messages(),
        problem.chains(),
        problem.together(),
        problem.apart());
  }
}
