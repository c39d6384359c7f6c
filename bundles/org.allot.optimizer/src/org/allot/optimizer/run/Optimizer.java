package org.allot.optimizer.run;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.allot.optimizer.Method;
import org.allot.optimizer.Options;
import org.allot.optimizer.Query;
import org.allot.optimizer.Result;
import org.allot.optimizer.SearchListener;
import org.allot.optimizer.Unsupported;
import org.allot.optimizer.search.Search;
import org.allot.timing.policy.Cancellation;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Problem;

/** Finds the cheapest allocation. Every caller, command line or workbench, comes through here. */
public final class Optimizer {
  private Optimizer() {}

  public static Result optimize(Problem problem, Options options) {
    return optimize(problem, options, List.of(), SearchListener.NONE, () -> false);
  }

  /**
   * Runs until a proof, the gap, the time limit or cancellation, and returns what is known by then.
   *
   * @param starts allocations to start from; they may be partial or broken
   * @param cancelled polled often, from any thread
   * @throws IllegalArgumentException if an entry is {@link Unsupported} by the method
   */
  public static Result optimize(
      Problem problem,
      Options options,
      List<Allocation> starts,
      SearchListener listener,
      BooleanSupplier cancelled) {
    return optimize(problem, options, Query.ANY, starts, listener, cancelled);
  }

  /** The same among the allocations that a query admits. Only {@link Method#AUTO} takes one. */
  public static Result optimize(
      Problem problem,
      Options options,
      Query query,
      List<Allocation> starts,
      SearchListener listener,
      BooleanSupplier cancelled) {
    if (options.method() != Method.AUTO && !query.equals(Query.ANY)) {
      throw new IllegalArgumentException("The method " + options.method().id() + " takes no query");
    }
    Optional<Unsupported> refusal = Unsupported.first(problem, options.method());
    if (refusal.isPresent()) {
      throw new IllegalArgumentException(refusal.get().describe(problem));
    }
    Search search = new Search(problem, options, query, starts, listener, cancelled);
    Cancellation.run(search::isOutOfTime, search::acceptStarts);
    if (!search.shouldStop()) {
      Cancellation.run(search::shouldStop, () -> Strategies.of(options.method()).run(search));
    }
    return search.finish();
  }
}
