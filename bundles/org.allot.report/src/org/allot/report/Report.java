package org.allot.report;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.allot.dsl.DspDocument;
import org.allot.model.translation.StoredAllocation;
import org.allot.model.wording.Caveat;
import org.allot.model.wording.Verdict;
import org.allot.optimizer.Options;
import org.allot.optimizer.Result;
import org.allot.optimizer.SearchEvent;
import org.allot.optimizer.SearchListener;
import org.allot.optimizer.Status;
import org.allot.optimizer.run.Optimizer;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.problem.Problem;

/**
 * What a page says.
 *
 * @param file the name of the model's file
 * @param stored the allocation of the file that is reported; without one, the search's best is
 * @param search what all runs have established together
 * @param runs those whose progress is shown
 */
public record Report(
    String file,
    Problem problem,
    Optional<StoredAllocation> stored,
    Result search,
    List<Run> runs) {

  /** How long a search for the lower bound of a stored allocation takes at most, by default. */
  public static final Duration SEARCH_TIME = Duration.ofSeconds(10);

  public Report {
    runs = List.copyOf(runs);
  }

  /** The course and the outcome of one method. */
  public record Run(Trace trace, Result result) {}

  /**
   * Searches for a bound to hold the stored allocation against, or for an allocation if none is
   * given. The document must have a problem.
   */
  public static Report of(
      String file,
      DspDocument document,
      Optional<StoredAllocation> stored,
      Options options,
      SearchListener listener,
      BooleanSupplier cancelled) {
    Problem problem = document.problem().orElseThrow();
    return new Report(
        file,
        problem,
        stored,
        Optimizer.optimize(problem, options, document.starts(), listener, cancelled),
        List.of());
  }

  /** A result as it is put into words. */
  public static Verdict verdict(Problem problem, Result result) {
    return new Verdict(
        problem,
        result.best(),
        result.lowerBound(),
        result.status() == Status.INFEASIBLE,
        result.elapsed());
  }

  /** What has ended a search, should it lack a proof. */
  public static Verdict.Stop stop(Result result, Options options, boolean interrupted) {
    if (result
        .best()
        .filter(best -> SearchEvent.gap(best.cost(), result.lowerBound()) <= options.gap())
        .isPresent()) {
      return Verdict.Stop.GAP;
    } else if (interrupted) {
      return Verdict.Stop.INTERRUPTED;
    }
    return result.elapsed().compareTo(options.timeLimit()) >= 0
        ? Verdict.Stop.TIME_LIMIT
        : Verdict.Stop.METHOD_ENDED;
  }

  public Verdict verdict() {
    return verdict(problem, search);
  }

  /** For a model about buses, these are its frames, even if they are late. */
  public Optional<Analysis> allocation() {
    return stored.map(StoredAllocation::analysis).or(() -> verdict().shown());
  }

  public List<Caveat> caveats() {
    return Caveat.of(problem, allocation());
  }

  /** Whether there is an allocation, and it is complete and obeys every rule. */
  public boolean isValid() {
    return stored.map(StoredAllocation::isValid).orElse(search.best().isPresent());
  }
}
