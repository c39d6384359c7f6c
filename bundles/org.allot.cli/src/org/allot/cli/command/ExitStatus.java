package org.allot.cli.command;

import org.allot.optimizer.Status;

/** How a command ends. Over several files, the highest counts. */
public final class ExitStatus {
  public static final int OK = 0;

  /** The model is infeasible, or a check has failed. */
  public static final int INFEASIBLE = 1;

  /** Invalid input or usage. */
  public static final int INVALID = 2;

  public static final int UNKNOWN = 3;
  public static final int INTERNAL_ERROR = 4;

  private ExitStatus() {}

  public static int of(Status status) {
    return switch (status) {
      case OPTIMAL, FEASIBLE -> OK;
      case INFEASIBLE -> INFEASIBLE;
      case UNKNOWN -> UNKNOWN;
    };
  }
}
