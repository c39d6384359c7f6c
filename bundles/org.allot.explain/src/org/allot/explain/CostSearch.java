package org.allot.explain;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import java.util.stream.Stream;
import org.allot.explain.Explanation.Saving;
import org.allot.explain.statements.Relaxation;
import org.allot.explain.statements.Statement;
import org.allot.optimizer.Result;
import org.allot.optimizer.Status;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Problem;

/**
 * Finds what each constraint of a feasible problem costs. If the problem is no cheaper without a
 * whole group, it is no cheaper without any one of it; so groups are halved until that holds.
 */
final class CostSearch {

  private final Problem problem;
  private final SearchTime budget;
  private final Consumer<String> progress;
  private final List<Statement> constraints;
  private final long lowerBound;

  /** For each constraint, what is known of the problem without it. */
  private final Map<Statement, Long> bounds = new HashMap<>();

  private final Map<Statement, Allocation> cheaper = new HashMap<>();
  private Analysis best;

  CostSearch(
      Problem problem,
      Analysis best,
      long lowerBound,
      SearchTime budget,
      Consumer<String> progress) {
    this.problem = problem;
    this.best = best;
    this.lowerBound = lowerBound;
    this.budget = budget;
    this.progress = progress;
    constraints = Statement.allOf(problem).stream().filter(Statement::isConstraint).toList();
  }

  Explanation.Costs run() {
    double limit = SearchTime.FIRST_TRY_SECONDS;
    OptionalLong withoutAll = OptionalLong.empty();
    if (!constraints.isEmpty()) {
      withoutAll =
          solve(constraints, limit, cost -> false).best().stream().mapToLong(Analysis::cost).min();
    }
    if (best.cost() == lowerBound) {
      // Lifted together with its task's deadline, a `let` can take allocations away.
      clear(constraints.stream().filter(each -> each.kind() != Statement.Kind.LET).toList(), limit);
      clear(constraints.stream().filter(each -> each.kind() == Statement.Kind.LET).toList(), limit);
    }
    for (List<Statement> open = open(); !open.isEmpty() && !budget.isSpent(); open = open()) {
      boolean unlimited = limit >= budget.secondsLeft();
      for (Statement constraint : open) {
        examine(constraint, limit);
      }
      if (unlimited) {
        break;
      }
      limit *= SearchTime.GROWTH;
    }
    List<Saving> savings =
        constraints.stream()
            .filter(this::saves)
            .map(each -> new Saving(each, cost(each), bound(each)))
            .sorted(Comparator.comparingLong(Saving::cost))
            .toList();
    List<Statement> free = constraints.stream().filter(each -> bound(each) >= best.cost()).toList();
    return new Explanation.Costs(
        best,
        lowerBound,
        savings,
        free,
        open().stream().filter(each -> !saves(each)).toList(),
        withoutAll);
  }

  private void clear(List<Statement> group, double limit) {
    if (group.size() < 2 || budget.isSpent()) {
      return;
    }
    long cost = best.cost();
    long bound = solve(group, limit, found -> found < cost).lowerBound();
    group.forEach(each -> bounds.merge(each, bound, Math::max));
    if (bound < cost) {
      clear(group.subList(0, group.size() / 2), limit);
      clear(group.subList(group.size() / 2, group.size()), limit);
    }
  }

  private void examine(Statement constraint, double limit) {
    if (budget.isSpent()) {
      return;
    }
    List<Statement> alone = List.of(constraint);
    Result result = solve(alone, limit, cost -> false);
    bounds.merge(
        constraint,
        result.status() == Status.INFEASIBLE ? Long.MAX_VALUE : result.lowerBound(),
        Math::max);
    if (result.best().isPresent() && result.best().get().cost() < cost(constraint)) {
      Allocation found = Relaxation.without(problem, alone).widen(result.best().get().allocation());
      Analysis whole = Analysis.of(problem, found);
      if (whole.isValid()) {
        // The first search had missed it, and the constraint is not to blame.
        best = whole;
      } else {
        cheaper.put(constraint, found);
      }
    }
  }

  private Result solve(List<Statement> dropped, double limit, LongPredicate enough) {
    progress.accept(
        "Pricing the constraints, " + open().size() + " of " + constraints.size() + " to go");
    Relaxation relaxation = Relaxation.without(problem, dropped);
    Stream<Allocation> earlier =
        dropped.stream().flatMap(each -> Stream.ofNullable(cheaper.get(each)));
    return budget.minimize(
        relaxation.problem(),
        Stream.concat(earlier, Stream.of(best.allocation())).map(relaxation::narrow).toList(),
        limit,
        enough);
  }

  private List<Statement> open() {
    long cost = best.cost();
    return constraints.stream()
        .filter(each -> bound(each) < (cheaper.containsKey(each) ? cost(each) : cost))
        .toList();
  }

  private boolean saves(Statement constraint) {
    return cost(constraint) < best.cost();
  }

  private long cost(Statement constraint) {
    return Math.min(best.cost(), cheaper.getOrDefault(constraint, best.allocation()).cost(problem));
  }

  private long bound(Statement constraint) {
    return bounds.getOrDefault(constraint, 0L);
  }
}
