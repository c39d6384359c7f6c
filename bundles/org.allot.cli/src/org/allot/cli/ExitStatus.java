package org.allot.cli;

import org.allot.optimizer.Status;

/** How a command ends. Over several files, the highest counts. */
final class ExitStatus {
  static final int OK = 0;

  /** The model is infeasible, or a check has failed. */
  static final int INFEASIBLE = 1;

  /** Invalid input or usage. */
  static final int INVALID = 2;

  static final int UNKNOWN = 3;
  static final int INTERNAL_ERROR = 4;

  private ExitStatus() {}

  static int of(Status status) {
    return switch (status) {
      case OPTIMAL, FEASIBLE -> OK;
      case INFEASIBLE -> INFEASIBLE;
      case UNKNOWN -> UNKNOWN;
    };
  }
}
