package org.allot.scip;

/** How a solve ended, within the solver's tolerances. */
public enum SolveStatus {
  OPTIMAL,
  /** There is no solution; for a MILP with a cutoff, none below the cutoff. */
  INFEASIBLE,
  /** The objective has no lower bound, provided that there is a solution at all. */
  UNBOUNDED,
  /** A limit or a request to stop ended the solve. */
  STOPPED,
  /** Numerical trouble ended the solve. Nothing follows from it. */
  FAILED
}
