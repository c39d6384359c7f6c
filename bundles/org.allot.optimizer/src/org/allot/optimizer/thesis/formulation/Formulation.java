package org.allot.optimizer.thesis.formulation;

import org.allot.scip.MilpResult.Solution;

/** A schedulability analysis as rows of a MILP. */
@FunctionalInterface
public interface Formulation {
  /** Reads priorities out of a solution. */
  @FunctionalInterface
  interface JobOrder {
    JobOrder BY_DEADLINE = (solution, job) -> 0;

    /** Lower ranks have higher priority; equal ones go by deadline. */
    double of(Solution solution, Job job);
  }

  /** Adds the rows that keep the chosen jobs schedulable, and charges their waits if it can. */
  JobOrder constrain(ResourceRows resource);

  /** Whether it charges response times to the chains, rather than the WCETs alone. */
  default boolean hasResponseTimes() {
    return false;
  }

  /** Whether it admits every schedulable set. Only then does its LP bound the cost. */
  default boolean isComplete() {
    return true;
  }
}
