package org.allot.explain;

import org.allot.optimizer.Result;

/** Whether a problem has an allocation. The first two are proofs. */
public enum Feasibility {
  FEASIBLE,
  INFEASIBLE,
  UNKNOWN;

  static Feasibility of(Result result) {
    return switch (result.status()) {
      case OPTIMAL, FEASIBLE -> FEASIBLE;
      case INFEASIBLE -> INFEASIBLE;
      case UNKNOWN -> UNKNOWN;
    };
  }
}
