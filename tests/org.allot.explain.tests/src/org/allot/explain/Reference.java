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
import org.allot.dsl.DspDocument;
import org.allot.dsl.text.TextEdit;
import org.allot.explain.statements.Relaxation;
import org.allot.explain.statements.Statement;
import org.allot.optimizer.Options;
import org.allot.testing.ExhaustiveSearch;
import org.allot.testing.ProblemText;
import org.allot.testing.RandomProblems;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Subsystem;

/**
 * Exhaustive search for problems that have lost their {@code maxEcus}. It tries each way to share
 * the tasks among the subsystems, with no more ECUs than that way can use.
 */
final class Reference {
  static final Options OPTIONS = Options.defaults().withThreads(1);

  private Reference() {}

  /** From each family in turn. */
  static Problem random(long seed) {
    long own = seed / 8;
    return switch ((int) (seed % 8)) {
      case 0 -> RandomProblems.awkward(own);
      case 1 -> RandomProblems.cores(own);
      case 2 -> RandomProblems.buses(own);
      case 3 -> RandomProblems.all(own);
      case 4, 5 -> RandomProblems.rules(seed);
      default -> RandomProblems.tiny(seed);
    };
  }

  static DspDocument document(Problem problem) {
    return DspDocument.parse(ProblemText.of(problem));
  }

  static Problem edited(DspDocument document, TextEdit edit) {
    return DspDocument.parse(edit.applyTo(document.text())).problem().orElseThrow();
  }

  static Explanation explain(DspDocument document) {
    return explain(document, Integer.MAX_VALUE);
  }

  /** Cancels after some reports of progress, which no clock decides. */
  static Explanation explain(DspDocument document, int steps) {
    AtomicInteger done = new AtomicInteger();
    return Explainer.explain(
        document, OPTIONS, activity -> done.incrementAndGet(), () -> done.get() >= steps);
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
    return problem.withHardware(problem.ecuTypes(), subsystems);
  }
}
