package org.allot.optimizer.auto.instance;

/** The answer of a search whose budget may run out. */
public enum Feasibility {
  FEASIBLE,
  INFEASIBLE,
  UNDECIDED
}
