package org.allot.tradeoff;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.allot.model.wording.Figures;
import org.allot.optimizer.Query;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Problem;

/** The number of tasks that leave their place in a baseline, from all down to those that must. */
final class MovesAxis extends Axis {
  private final Baseline baseline;

  MovesAxis(Problem problem, Baseline baseline) {
    super(problem, baseline.homeless() + baseline.housed(), baseline.homeless());
    this.baseline = baseline;
  }

  @Override
  public String id() {
    return "moves";
  }

  @Override
  public String format(int value) {
    return String.valueOf(value);
  }

  @Override
  public String describe(int value) {
    return Figures.count(value, "move");
  }

  @Override
  public String describeBeyond(int value) {
    return value == 1 ? "every task in its place" : "fewer than " + describe(value);
  }

  @Override
  public Optional<Baseline> baseline() {
    return Optional.of(baseline);
  }

  /** The step from 2 moves to 5 matters as much as that from 20 to 40. */
  @Override
  double position(int level) {
    return -Math.log1p(topLevel() - level);
  }

  @Override
  Problem problemAt(int level) {
    return problem();
  }

  @Override
  Query queryAt(int level) {
    return level == 0 ? Query.ANY : Query.ANY.withMostMoves(baseline.moves(), topLevel() - level);
  }

  @Override
  List<Allocation> starts() {
    return List.of(baseline.moves().reference());
  }

  @Override
  Rated rate(Analysis valid, int known, BooleanSupplier stop) {
    Allocation renamed = baseline.moves().renamed(valid.allocation());
    return new Rated(
        OldOrder.restore(Analysis.of(problem(), renamed), baseline.moves().reference(), stop),
        topLevel() - baseline.moves().moved(renamed).size());
  }
}
