package org.allot.optimizer;

import java.util.Locale;

/** What a run has established. */
public enum Status {
  /** An allocation whose cost equals the lower bound. */
  OPTIMAL,
  /** An allocation, without a proof that it is the cheapest. */
  FEASIBLE,
  /** A proof that no allocation exists. */
  INFEASIBLE,
  /** Neither an allocation nor a proof that there is none. */
  UNKNOWN;

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
