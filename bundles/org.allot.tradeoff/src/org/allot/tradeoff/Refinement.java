package org.allot.tradeoff;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.allot.dsl.DspDocument;
import org.allot.dsl.text.TextEdit;
import org.allot.model.translation.StoredAllocation;
import org.allot.model.translation.Translation;
import org.allot.optimizer.Method;
import org.allot.optimizer.Options;
import org.allot.optimizer.Result;
import org.allot.optimizer.Status;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.problem.Problem;

/**
 * A choice among the allocations that are as cheap as the result of a search: on request the one
 * with the largest reserve, and then one near the file's {@value Translation#OPTIMIZED}.
 *
 * @param result with the chosen allocation, which never costs more
 * @param roomiest if that was asked for: the reserve of the choice, and its bound
 * @param changes from {@value Translation#OPTIMIZED}, if the file has that
 */
public record Refinement(Result result, Optional<FrontPoint> roomiest, Optional<Changes> changes) {
  /** The search for fewer moves takes this much of what is left of the time limit. */
  private static final Duration QUIET_EFFORT = Duration.ofSeconds(3);

  /** If nothing is left, it takes a tenth of the limit, up to this. */
  private static final Duration QUIET_OVERTIME = Duration.ofSeconds(1);

  /** The options for the search that {@link #roomiest} follows: it leaves a third of the time. */
  public static Options leavingTime(Options options) {
    return options.withTimeLimit(options.timeLimit().minus(options.timeLimit().dividedBy(3)));
  }

  /**
   * Keeps the names of the stored ECUs, and briefly looks for fewer moves. Only the method auto
   * with start solutions does the latter, so that the others show their own result.
   *
   * @param options those of the search that gave the result
   */
  public static Refinement quiet(
      DspDocument document, Result result, Options options, BooleanSupplier cancelled) {
    return new Refinement(result, Optional.empty(), Optional.empty())
        .nearStored(document, options, cancelled);
  }

  /**
   * Spends what the result has left of the time limit on the reserve, then is {@link #quiet} at
   * that reserve.
   */
  public static Refinement roomiest(
      DspDocument document, Result result, Options options, BooleanSupplier cancelled) {
    if (result.best().isEmpty()) {
      return new Refinement(result, Optional.empty(), Optional.empty());
    }
    Axis axis = new ReserveAxis(result.best().get().problem());
    Front front = search(document, axis, result, options, timeLeft(result, options), cancelled);
    FrontPoint point = front.points().get(0);
    return new Refinement(
            with(result, point.analysis(), front), Optional.of(point), Optional.empty())
        .nearStored(document, options, cancelled);
  }

  private Refinement nearStored(DspDocument document, Options options, BooleanSupplier cancelled) {
    Optional<StoredAllocation> stored = optimized(document);
    if (stored.isEmpty() || result.best().isEmpty()) {
      return this;
    }
    Problem problem = result.best().get().problem();
    Duration effort =
        max(
            min(QUIET_EFFORT, timeLeft(result, options)),
            min(QUIET_OVERTIME, options.timeLimit().dividedBy(10)));
    boolean searches = options.method() == Method.AUTO && options.start();
    Axis axis =
        new MovesAxis(
            problem.withReserve(roomiest.map(FrontPoint::value).orElse(problem.reserve())),
            new Baseline(document.translation().orElseThrow(), stored.get()));
    Front front =
        search(document, axis, result, options, searches ? effort : Duration.ZERO, cancelled);
    FrontPoint point = front.points().get(0);
    Analysis near = under(problem, point.analysis());
    return new Refinement(
        with(result, near, front),
        roomiest.map(
            was ->
                new FrontPoint(
                    near, was.value(), was.lowerBound(), was.valueBound(), was.changes())),
        point.changes());
  }

  private static Front search(
      DspDocument document,
      Axis axis,
      Result result,
      Options options,
      Duration time,
      BooleanSupplier cancelled) {
    Analysis best = result.best().orElseThrow();
    FrontSearch search = new FrontSearch(axis, options.withTimeLimit(time), front -> {}, cancelled);
    // The stored one comes first, so that it wins a tie.
    optimized(document)
        .map(StoredAllocation::analysis)
        .filter(stored -> stored.isValid() && stored.cost() == best.cost())
        .map(stored -> under(axis.problem(), stored))
        .filter(Analysis::isValid)
        .ifPresent(search::offer);
    search.offer(under(axis.problem(), best));
    search.raiseLowerBound(result.lowerBound());
    search.betterTheCheapest();
    return search.front();
  }

  private static Analysis under(Problem problem, Analysis analysis) {
    return problem.reserve() == analysis.problem().reserve()
        ? analysis
        : Analysis.of(problem, analysis.allocation());
  }

  private static Result with(Result result, Analysis chosen, Front front) {
    return new Result(
        chosen.cost() == result.lowerBound() ? Status.OPTIMAL : Status.FEASIBLE,
        Optional.of(chosen),
        result.lowerBound(),
        result.elapsed().plus(front.elapsed()),
        result.notes());
  }

  /**
   * The edit that stores the choice as {@value Translation#OPTIMIZED} in a document of its problem.
   *
   * @return empty without an allocation, or if the stored one is valid, as cheap and as roomy
   */
  public Optional<TextEdit> store(DspDocument document) {
    return result
        .best()
        .filter(chosen -> !isHeldBy(document))
        .map(chosen -> document.storeAll(Map.of(Translation.OPTIMIZED, chosen.allocation())));
  }

  /** Whether the stored allocation is valid, as cheap and as roomy as the choice. */
  public boolean isHeldBy(DspDocument document) {
    Analysis chosen = result.best().orElseThrow();
    return document.translation().orElseThrow().holdsAsGoodAs(chosen.allocation())
        && optimized(document)
            .map(StoredAllocation::analysis)
            .filter(stored -> stored.cost() == chosen.cost())
            .flatMap(
                stored -> roomiest.filter(point -> !ReserveAxis.affords(stored, point.value())))
            .isEmpty();
  }

  private static Optional<StoredAllocation> optimized(DspDocument document) {
    return document.translation().orElseThrow().allocation(Translation.OPTIMIZED);
  }

  private static Duration timeLeft(Result result, Options options) {
    return max(Duration.ZERO, options.timeLimit().minus(result.elapsed()));
  }

  private static Duration min(Duration one, Duration other) {
    return one.compareTo(other) < 0 ? one : other;
  }

  private static Duration max(Duration one, Duration other) {
    return one.compareTo(other) > 0 ? one : other;
  }
}
