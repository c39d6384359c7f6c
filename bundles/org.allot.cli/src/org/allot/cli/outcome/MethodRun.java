package org.allot.cli.outcome;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.allot.optimizer.Method;
import org.allot.optimizer.Result;
import org.allot.optimizer.Status;
import org.allot.report.Trace;
import org.allot.timing.analysis.Analysis;

/** What one method has found. */
public record MethodRun(Trace trace, Result result) {
  public Method method() {
    return trace.method();
  }

  /** What several runs on one problem have established together. */
  public static Result combine(List<Result> results) {
    Optional<Analysis> best =
        results.stream()
            .flatMap(result -> result.best().stream())
            .min(Comparator.comparingLong(Analysis::cost));
    long bound = results.stream().mapToLong(Result::lowerBound).max().orElse(0);
    boolean infeasible = results.stream().anyMatch(result -> result.status() == Status.INFEASIBLE);
    Status status = infeasible ? Status.INFEASIBLE : Status.UNKNOWN;
    if (best.isPresent()) {
      long cost = best.get().cost();
      if (infeasible || cost < bound) {
        throw new IllegalStateException("The methods contradict each other");
      }
      status = cost == bound ? Status.OPTIMAL : Status.FEASIBLE;
    }
    Duration elapsed = results.stream().map(Result::elapsed).reduce(Duration.ZERO, Duration::plus);
    return new Result(status, best, bound, elapsed);
  }
}
