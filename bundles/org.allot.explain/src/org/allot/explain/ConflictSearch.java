package org.allot.explain;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.allot.explain.statements.Relaxation;
import org.allot.explain.statements.Statement;
import org.allot.optimizer.Result;
import org.allot.optimizer.Status;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Task;

/**
 * Shrinks the statements of an infeasible problem by deleting them in ever smaller batches. A batch
 * goes only on a proof that the rest is infeasible, so the search can be cut off at any time.
 */
final class ConflictSearch {

  private final Problem problem;
  private final SearchTime budget;
  private final Consumer<String> progress;

  /**
   * For a member, an allocation that was valid without it. It is verified anew before it counts.
   */
  private final Map<Statement, Allocation> witnesses = new HashMap<>();

  /** The members without which the present others are proven feasible. */
  private final Set<Statement> needed = new HashSet<>();

  private List<Statement> members;

  ConflictSearch(Problem problem, SearchTime budget, Consumer<String> progress) {
    this.problem = problem;
    this.budget = budget;
    this.progress = progress;
    // What goes first is least likely to stay. Without the limits on hardware only local conflicts
    // remain, which are small; and an overload takes fewer heavy tasks than light ones.
    members =
        Statement.allOf(problem).stream()
            .sorted(Comparator.comparing(Statement::kind).thenComparingDouble(this::weight))
            .toList();
  }

  List<Statement> members() {
    return members;
  }

  /** Returns whether the members are proven minimal. */
  boolean shrink() {
    // Tasks go before the constraints on them: one misplaced task says more than an overload.
    deleteKinds(EnumSet.range(Statement.Kind.MAX_ECUS, Statement.Kind.MESSAGE));
    deleteInBatches(member -> member.kind() == Statement.Kind.TASK);
    deleteKinds(EnumSet.range(Statement.Kind.ON, Statement.Kind.TASK));
    deleteInBatches(member -> member.kind() != Statement.Kind.TASK);
    double limit = SearchTime.FIRST_TRY_SECONDS;
    while (needed.size() < members.size() && !budget.isSpent()) {
      int before = members.size();
      boolean unlimited = limit >= budget.secondsLeft();
      sweep(member -> true, 1, limit);
      if (members.size() == before) {
        if (unlimited) {
          break;
        }
        limit *= SearchTime.GROWTH;
      }
    }
    return needed.size() == members.size();
  }

  private void deleteKinds(Set<Statement.Kind> kinds) {
    for (Statement.Kind kind : kinds) {
      delete(
          members.stream().filter(member -> member.kind() == kind).toList(),
          SearchTime.FIRST_TRY_SECONDS);
    }
  }

  private void deleteInBatches(Predicate<Statement> among) {
    int batch = count(among) / 2;
    while (batch > 1) {
      sweep(among, batch, SearchTime.FIRST_TRY_SECONDS);
      batch = Math.min(batch, count(among)) / 2;
    }
  }

  private int count(Predicate<Statement> among) {
    return (int) members.stream().filter(among).count();
  }

  private void sweep(Predicate<Statement> among, int batch, double limit) {
    // The tasks lead: what speaks of a task goes with it, without a run of its own.
    List<Statement> order =
        members.stream()
            .filter(among)
            .sorted(Comparator.comparing(member -> member.kind() != Statement.Kind.TASK))
            .toList();
    for (int from = 0; from < order.size() && !budget.isSpent(); from += batch) {
      Set<Statement> present = new HashSet<>(members);
      delete(
          order.subList(from, Math.min(order.size(), from + batch)).stream()
              .filter(present::contains)
              .toList(),
          limit);
    }
  }

  private void delete(List<Statement> batch, double limit) {
    if (batch.isEmpty() || batch.stream().anyMatch(needed::contains) || budget.isSpent()) {
      return;
    }
    progress.accept(
        "Infeasible; narrowing the conflict down from " + members.size() + " statements");
    Set<Statement> rest = new LinkedHashSet<>(members);
    batch.forEach(rest::remove);
    Relaxation relaxation = Relaxation.only(problem, rest);
    List<Allocation> starts =
        batch.stream()
            .flatMap(member -> Stream.ofNullable(witnesses.get(member)))
            .limit(1)
            .map(relaxation::narrow)
            .toList();
    Result result = budget.satisfy(relaxation.problem(), starts, limit);
    if (result.status() == Status.INFEASIBLE) {
      members = rest.stream().filter(relaxation::isInForce).toList();
      needed.clear();
    } else if (result.best().isPresent() && batch.size() == 1) {
      needed.add(batch.get(0));
      witnesses.put(batch.get(0), relaxation.widen(result.best().get().allocation()));
    }
  }

  private double weight(Statement statement) {
    if (statement.kind() != Statement.Kind.TASK) {
      return 0;
    }
    Task task = problem.tasks().get(statement.index());
    return task.wcets().stream()
        .filter(wcet -> wcet != Task.CANNOT_RUN)
        .mapToDouble(wcet -> (double) wcet / task.period())
        .min()
        .orElse(1);
  }
}
