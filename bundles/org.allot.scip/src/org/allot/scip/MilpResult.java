package org.allot.scip;

import java.util.List;

/**
 * What one solve of a {@link Milp} found.
 *
 * @param bound a lower bound on the objective of every solution, whatever the status; never above
 *     the cutoff
 * @param solutions all stored solutions below the cutoff, the best first
 * @param nodes the branch-and-bound nodes that the solve took
 */
public record MilpResult(SolveStatus status, double bound, List<Solution> solutions, long nodes) {
  /** The value of every variable, within the solver's tolerances. */
  public record Solution(double objective, double[] values) {
    /** Whether a binary variable is 1. */
    public boolean isSet(int variable) {
      return values[variable] > 0.5;
    }

    /** The value of an integer variable. */
    public long rounded(int variable) {
      return Math.round(values[variable]);
    }
  }
}
