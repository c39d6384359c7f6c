package org.allot.tradeoff;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.allot.optimizer.Query;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.policy.Cancellation;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Problem;

/** Whole percentages of reserve, from the model's own up to {@value #MOST}. */
final class ReserveAxis extends Axis {
  static final int MOST = 100;

  ReserveAxis(Problem problem) {
    super(problem, problem.reserve(), Math.max(MOST, problem.reserve()));
  }

  /** Whether an allocation is valid with this reserve in place of its problem's. */
  static boolean affords(Analysis analysis, int reserve) {
    Problem grown = analysis.problem().withReserve(reserve).withReserveApplied();
    return Analysis.of(grown, analysis.allocation()).isValid();
  }

  @Override
  public String id() {
    return "reserve";
  }

  @Override
  public String format(int value) {
    return value + " %";
  }

  @Override
  public String describe(int value) {
    return format(value);
  }

  @Override
  public String describeBeyond(int value) {
    return "a reserve above " + describe(value);
  }

  @Override
  public Optional<Baseline> baseline() {
    return Optional.empty();
  }

  @Override
  double position(int level) {
    return level;
  }

  @Override
  Problem problemAt(int level) {
    return problem().withReserve(valueAt(level));
  }

  @Override
  Query queryAt(int level) {
    return Query.ANY;
  }

  @Override
  List<Allocation> starts() {
    return List.of();
  }

  @Override
  Rated rate(Analysis valid, int known, BooleanSupplier stop) {
    AtomicInteger reached = new AtomicInteger(known);
    Cancellation.run(
        stop,
        () -> {
          int most = topLevel();
          while (reached.get() < most) {
            int middle = (reached.get() + most + 1) / 2;
            if (affords(valid, valueAt(middle))) {
              reached.set(middle);
            } else {
              most = middle - 1;
            }
          }
        });
    return new Rated(valid, reached.get());
  }
}
