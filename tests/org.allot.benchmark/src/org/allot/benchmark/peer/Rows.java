package org.allot.benchmark.peer;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.List;

/** The building blocks that the parts of the model share. */
final class Rows {
  /** Utilizations count in millionths, rounded down, so a row over them cuts nothing off. */
  static final long FULL_LOAD = 1_000_000;

  private Rows() {}

  static long load(long time, long period) {
    return Math.multiplyExact(time, FULL_LOAD) / period;
  }

  static long ceilDiv(long dividend, long divisor) {
    return -Math.floorDiv(-dividend, divisor);
  }

  static LinearExprBuilder sum(List<? extends Literal> literals) {
    LinearExprBuilder sum = LinearExpr.newBuilder();
    literals.forEach(sum::add);
    return sum;
  }

  /** Whether one of some literals holds, of which at most one can. */
  static BoolVar oneOf(CpModel model, List<? extends Literal> literals) {
    BoolVar any = model.newBoolVar("");
    model.addEquality(sum(literals), any);
    return any;
  }

  /** At least ceil(response / period) where the conditions hold. */
  static IntVar releases(
      CpModel model, IntVar response, long deadline, long period, Literal... conditions) {
    IntVar releases = model.newIntVar(1, ceilDiv(deadline, period), "");
    model.addLessOrEqual(response, LinearExpr.term(releases, period)).onlyEnforceIf(conditions);
    return releases;
  }
}
