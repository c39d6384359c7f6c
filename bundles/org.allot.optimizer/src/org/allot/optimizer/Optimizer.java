package org.allot.optimizer;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.allot.optimizer.search.Search;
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
    Optional<Unsupported> refusal = Unsupported.first(problem, options.method());
    if (refusal.isPresent()) {
      throw new IllegalArgumentException(refusal.get().describe(problem));
    }
    Search search = new Search(problem, options, starts, listener, cancelled);
    if (!search.shouldStop()) {
      Strategies.of(options.method()).run(search);
    }
    return search.finish();
  }
}
