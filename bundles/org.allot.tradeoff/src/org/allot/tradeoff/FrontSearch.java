package org.allot.tradeoff;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.allot.optimizer.Method;
import org.allot.optimizer.Options;
import org.allot.optimizer.Result;
import org.allot.optimizer.SearchEvent;
import org.allot.optimizer.Status;
import org.allot.optimizer.run.Optimizer;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.problem.Allocation;

/**
 * Narrows a front by asking the optimizer for the cheapest allocation at one level after another.
 * Each question starts from the neighbouring points and from the bound of the levels below.
 *
 * <p>The next level is the one farthest from all that are settled or tried. That bisects the steps
 * of an easy front, and covers the whole range of a hard one. Questions get a slice of time, and
 * those that run out of it are asked again in a later round, with more.
 */
final class FrontSearch {
  /**
   * Of the time limit, for the cheapest allocation of all, and for a question of the first round.
   */
  private static final double FIRST_SHARE = 0.12;

  private static final double SLICE_SHARE = 1.0 / 60;
  private static final double SHORTEST_SLICE = 0.25;
  private static final double LONGEST_FIRST_SLICE = 2;

  /** So many questions may run out of time in the first round, and so many more in each next. */
  private static final int OPEN_PER_ROUND = 8;

  /** Rating an allocation may go on for this long after the search has ended. */
  private static final double GRACE_SECONDS = 0.5;

  private final long startTime = System.nanoTime();
  private final Axis axis;
  private final Options options;
  private final Consumer<Front> listener;
  private final BooleanSupplier cancelled;
  private final double limit;
  private Front front;
  private int questions;

  FrontSearch(Axis axis, Options options, Consumer<Front> listener, BooleanSupplier cancelled) {
    this.axis = axis;
    this.options = options.withMethod(Method.AUTO).withBoundOnly(false);
    this.listener = listener;
    this.cancelled = cancelled;
    limit = options.timeLimit().getSeconds() + options.timeLimit().getNano() / 1e9;
    front = new Front(axis);
  }

  Front front() {
    return front.after(Duration.ofNanos(System.nanoTime() - startTime));
  }

  /** Takes in an allocation that is valid in the problem of the axis. */
  void offer(Analysis valid) {
    offer(valid, 0);
  }

  private void offer(Analysis valid, int level) {
    double graceEnd = seconds() + GRACE_SECONDS;
    front = front.with(axis.rate(valid, level, () -> isOver() && seconds() > graceEnd));
  }

  /** Takes in a proof that no allocation at all costs less. */
  void raiseLowerBound(long bound) {
    front = front.withBound(0, bound);
  }

  /** Looks for all points. The starts may be partial or broken. */
  void findAll(List<Allocation> starts) {
    listener.accept(front());
    if (isOpen(0)) {
      double slice = Math.max(SHORTEST_SLICE, FIRST_SHARE * limit);
      ask(0, front.costAt(0), options.gap(), slice, starts);
    }
    inRounds(
        this::isOpen,
        (level, slice) -> ask(level, front.costAt(level), options.gap(), slice, List.of()));
  }

  /**
   * Looks only for a better value at the cost of the cheapest point, which must have been offered.
   */
  void betterTheCheapest() {
    inRounds(
        level -> front.costAt(level) > front.costAt(0) && front.boundAt(level) <= front.costAt(0),
        (level, slice) -> ask(level, front.costAt(0), 1, slice, List.of()));
  }

  private boolean isOpen(int level) {
    long cost = front.costAt(level);
    long bound = front.boundAt(level);
    return bound < cost && (cost == Front.INFINITE || SearchEvent.gap(cost, bound) > options.gap());
  }

  private interface Question {
    void ask(int level, double slice);
  }

  private void inRounds(IntPredicate isOpen, Question question) {
    double slice = Math.min(LONGEST_FIRST_SLICE, Math.max(SHORTEST_SLICE, SLICE_SHARE * limit));
    for (int round = 1; !isOver() && count(isOpen) > 0; round++, slice *= 2) {
      BitSet tried = new BitSet();
      while (!isOver() && tried.cardinality() < round * OPEN_PER_ROUND) {
        OptionalInt next = farthest(level -> !tried.get(level) && isOpen.test(level));
        if (next.isEmpty()) {
          break;
        }
        int level = next.getAsInt();
        // The last few levels need not start over and over.
        question.ask(level, Math.max(slice, (limit - seconds()) / count(isOpen)));
        tried.set(level, isOpen.test(level));
      }
    }
  }

  private long count(IntPredicate levels) {
    return IntStream.rangeClosed(0, axis.topLevel()).filter(levels).count();
  }

  /** The ends of the axis first, then the middle of the widest run of candidates. */
  private OptionalInt farthest(IntPredicate isCandidate) {
    int top = axis.topLevel();
    if (isCandidate.test(top) || isCandidate.test(0)) {
      return OptionalInt.of(isCandidate.test(top) ? top : 0);
    }
    OptionalInt best = OptionalInt.empty();
    double bestDistance = 0;
    int before = 0;
    for (int after = 1; after <= top; after++) {
      if (!isCandidate.test(after)) {
        for (int level = before + 1; level < after; level++) {
          double here = axis.position(level);
          double distance = Math.min(here - axis.position(before), axis.position(after) - here);
          if (distance > bestDistance) {
            best = OptionalInt.of(level);
            bestDistance = distance;
          }
        }
        before = after;
      }
    }
    return best;
  }

  /** While there is no point at all, a question outlasts its slice until it has an allocation. */
  private void ask(int level, long ceiling, double gap, double slice, List<Allocation> given) {
    List<Allocation> starts = new ArrayList<>(given);
    front.around(level).forEach(point -> starts.add(point.allocation()));
    starts.addAll(axis.starts());
    AtomicBoolean mayPause = new AtomicBoolean(front.costAt(0) != Front.INFINITE);
    double sliceEnd = seconds() + slice;
    Result result =
        Optimizer.optimize(
            axis.problemAt(level),
            options
                .withTimeLimit(Duration.ofNanos((long) (Math.max(0, limit - seconds()) * 1e9)))
                .withGap(gap)
                .withSeed(options.seed() + questions++),
            axis.queryAt(level).withLowerBound(front.boundAt(level)).withCeiling(ceiling),
            starts.stream().distinct().toList(),
            event -> mayPause.compareAndSet(false, event.best().isPresent()),
            () -> cancelled.getAsBoolean() || mayPause.get() && seconds() >= sliceEnd);
    result.best().ifPresent(best -> offer(Analysis.of(axis.problem(), best.allocation()), level));
    long refuted = ceiling == Front.INFINITE ? ceiling : ceiling + 1;
    front =
        front.withBound(
            level, result.status() == Status.INFEASIBLE ? refuted : result.lowerBound());
    listener.accept(front());
  }

  private boolean isOver() {
    return seconds() >= limit || cancelled.getAsBoolean();
  }

  private double seconds() {
    return (System.nanoTime() - startTime) / 1e9;
  }
}
