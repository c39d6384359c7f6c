package org.allot.tradeoff;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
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
import org.allot.timing.policy.Cancellation;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.EcuType;

/**
 * Narrows a front by asking the optimizer for the cheapest allocation at one level after another.
 * Each question starts from the neighbouring points and from the bound of the levels below.
 *
 * <p>Questions get a slice of time. Those that run out of it are asked again in a later round, with
 * more.
 */
final class FrontSearch {
  /** Of the time limit, for the cheapest allocation of all. */
  private static final double FIRST_SHARE = 0.12;

  /** Of the time limit, at most, for {@link GreedyRepair}. */
  private static final double REPAIR_SHARE = 0.25;

  /** Of the time limit, for a question of the first round. */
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

  /** The levels whose questions have run out of time in this round. */
  private final BitSet tried = new BitSet();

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
    axis.baseline().ifPresent(this::repair);
    if (isOpen(0)) {
      double slice = Math.max(SHORTEST_SLICE, FIRST_SHARE * limit);
      ask(0, front.costAt(0), options.gap(), slice, starts);
      tried.set(0, isOpen(0));
    }
    inRounds(
        this::isOpen,
        (level, slice) -> ask(level, front.costAt(level), options.gap(), slice, List.of()));
  }

  /**
   * Looks only for a better value at the cost of the cheapest point, which must have been offered.
   */
  void betterTheCheapest() {
    axis.baseline().ifPresent(this::repair);
    inRounds(
        level -> front.costAt(level) > front.costAt(0) && front.boundAt(level) <= front.costAt(0),
        (level, slice) -> ask(level, front.costAt(0), 1, slice, List.of()));
  }

  /** Once with the fewest moves in mind, once with the least cost, and once in between. */
  private void repair(Baseline baseline) {
    if (isOver() || !options.start() || !options.heuristic()) {
      return;
    }
    double end = seconds() + REPAIR_SHARE * limit;
    double dearest =
        axis.problem().ecuTypes().stream().mapToLong(EcuType::cost).max().orElse(0) + 1;
    Cancellation.run(
        () -> isOver() || seconds() > end,
        () -> {
          Analysis broken = Analysis.of(axis.problem(), baseline.moves().reference());
          for (double priceOfMove : new double[] {100 * dearest, 0.01, dearest / 5}) {
            GreedyRepair.of(broken, priceOfMove).ifPresent(this::offer);
            listener.accept(front());
          }
        });
  }

  private static Duration duration(double seconds) {
    return Duration.ofNanos((long) (Math.max(0, seconds) * 1e9));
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
    for (int round = 1; !isOver() && openSteps(isOpen) > 0; round++, slice *= 2) {

      while (!isOver() && tried.cardinality() < round * OPEN_PER_ROUND) {
        Optional<NextLevel> next = NextLevel.among(axis, isOpen, tried);
        if (next.isEmpty()) {
          break;
        }
        int level = next.get().level();
        // A proof that is cut short starts over, so one that is needed gets its step's share.
        double share = next.get().isFoot() ? (limit - seconds()) / openSteps(isOpen) : 0;
        question.ask(level, Math.max(slice, share));
        tried.set(level, isOpen.test(level));
      }
      tried.clear();
    }
  }

  private long openSteps(IntPredicate isOpen) {
    return IntStream.rangeClosed(0, axis.topLevel())
        .filter(isOpen)
        .mapToLong(front::costAt)
        .distinct()
        .count();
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
                .withTimeLimit(duration(limit - seconds()))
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
