package org.allot.optimizer.search;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import org.allot.optimizer.MoveLimit;
import org.allot.optimizer.Options;
import org.allot.optimizer.Phase;
import org.allot.optimizer.Query;
import org.allot.optimizer.Result;
import org.allot.optimizer.SearchEvent;
import org.allot.optimizer.SearchListener;
import org.allot.optimizer.Status;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.policy.ResponseTimes;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Problem;

/**
 * The state of one run, safe for any number of threads. An allocation gets in only through
 * verification, and the status follows from the incumbent and the bound alone.
 */
public final class Search {
  /** The cost of no allocation, and the bound of an infeasible problem. */
  public static final long INFINITE = Long.MAX_VALUE;

  private static final Duration LONGEST_RUN = Duration.ofDays(36_500);

  private static final long GRACE_NANOS = 1_000_000_000;

  private final long startTime = System.nanoTime();
  private final long limitNanos;
  private final Problem problem;
  private final Options options;
  private final Optional<MoveLimit> moveLimit;
  private final List<Allocation> starts;
  private final SearchListener listener;
  private final BooleanSupplier cancelled;
  private final AttainableCosts costs;
  private final Set<String> notes = new TreeSet<>();

  private volatile Optional<Analysis> best = Optional.empty();
  private volatile long upperBound = INFINITE;
  private volatile long lowerBound;
  private volatile boolean stopped;
  private Phase phase = Phase.PRESOLVE;
  private long nodes;
  private long lastFiniteBound;

  public Search(
      Problem problem,
      Options options,
      List<Allocation> starts,
      SearchListener listener,
      BooleanSupplier cancelled) {
    this(problem, options, Query.ANY, starts, listener, cancelled);
  }

  public Search(
      Problem problem,
      Options options,
      Query query,
      List<Allocation> starts,
      SearchListener listener,
      BooleanSupplier cancelled) {
    moveLimit = query.moveLimit();
    this.problem = problem;
    this.options = options;
    this.starts = options.start() ? List.copyOf(starts) : List.of();
    this.listener = listener;
    this.cancelled = cancelled;
    limitNanos =
        (options.timeLimit().compareTo(LONGEST_RUN) < 0 ? options.timeLimit() : LONGEST_RUN)
            .toNanos();
    costs = AttainableCosts.of(problem);
    upperBound = ResponseTimes.add(Math.max(0, query.ceiling()), query.ceiling() < 0 ? 0 : 1);
    if (query.lowerBound() > 0) {
      raiseLowerBound(query.lowerBound());
    }
  }

  /** Makes the cheapest valid start the incumbent. */
  public void acceptStarts() {
    for (Allocation start : starts) {
      accept(Analysis.of(problem, start));
    }
  }

  public Optional<MoveLimit> moveLimit() {
    return moveLimit;
  }

  public Problem problem() {
    return problem;
  }

  public Options options() {
    return options;
  }

  /** The given allocations, partial and broken ones included. */
  public List<Allocation> starts() {
    return starts;
  }

  public AttainableCosts costs() {
    return costs;
  }

  public Optional<Analysis> best() {
    return best;
  }

  /**
   * Only cheaper allocations are wanted: the incumbent's cost, one above a ceiling, or {@link
   * #INFINITE}.
   */
  public long upperBound() {
    return upperBound;
  }

  public long lowerBound() {
    return lowerBound;
  }

  /**
   * Names and verifies an allocation, and keeps it if it is the cheapest so far.
   *
   * @return whether it is valid
   */
  public boolean offer(Allocation allocation) {
    return accept(Analysis.of(problem, allocation.named(problem)));
  }

  private synchronized boolean accept(Analysis analysis) {
    if (!analysis.isValid()
        || !moveLimit.map(limit -> limit.admits(analysis.allocation())).orElse(true)) {
      return false;
    }
    long cost = analysis.cost();
    if (cost < lowerBound) {
      throw new IllegalStateException(
          "An allocation of cost " + cost + " refutes the bound " + lowerBound);
    }
    if (cost < upperBound) {
      upperBound = cost;
      best = Optional.of(analysis);
      emit(SearchEvent.Kind.INCUMBENT);
    }
    return true;
  }

  /**
   * Records a proof that every allocation cheaper than the incumbent costs at least this much.
   * {@link #INFINITE} says that there is none: the incumbent is optimal, or the problem infeasible.
   */
  public synchronized void raiseLowerBound(long bound) {
    long lifted = Math.min(costs.atLeast(bound), upperBound);
    if (lifted > lowerBound) {
      lowerBound = lifted;
      if (lifted != INFINITE) {
        lastFiniteBound = lifted;
        emit(SearchEvent.Kind.BOUND);
      }
    }
  }

  public synchronized void enter(Phase next) {
    phase = next;
    emit(SearchEvent.Kind.PHASE);
  }

  /** Adds to the {@link Result#notes}, unless they say this already. */
  public synchronized void note(String sentence) {
    notes.add(sentence);
  }

  public synchronized void countNode() {
    nodes++;
    emit(SearchEvent.Kind.NODE);
  }

  /** Whether the run is over: proven, within the gap, out of time, cancelled or stopped. */
  public boolean shouldStop() {
    boolean hasIncumbent = best.isPresent();
    long upper = upperBound;
    return stopped
        || lowerBound >= upper
        || hasIncumbent && SearchEvent.gap(upper, lowerBound) <= options.gap()
        || System.nanoTime() - startTime >= limitNanos
        || cancelled.getAsBoolean();
  }

  /** Whether even the starts must wait: a run without time still gets a moment to verify them. */
  public boolean isOutOfTime() {
    return System.nanoTime() - startTime - GRACE_NANOS >= limitNanos
        || System.nanoTime() - startTime >= GRACE_NANOS && cancelled.getAsBoolean();
  }

  /** Ends the run for all its threads. */
  public void stop() {
    stopped = true;
  }

  public double secondsLeft() {
    return Math.max(0, limitNanos - (System.nanoTime() - startTime)) / 1e9;
  }

  public synchronized Result finish() {
    Status status;
    if (best.isPresent()) {
      status = lowerBound == upperBound ? Status.OPTIMAL : Status.FEASIBLE;
    } else {
      status = lowerBound == upperBound ? Status.INFEASIBLE : Status.UNKNOWN;
    }
    emit(SearchEvent.Kind.END);
    return new Result(status, best, lastFiniteBound, elapsed(), List.copyOf(notes));
  }

  private void emit(SearchEvent.Kind kind) {
    listener.on(new SearchEvent(kind, phase, elapsed(), nodes, lastFiniteBound, best));
  }

  private Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - startTime);
  }
}
