package org.allot.scip;

/** A call into SCIP returned an error code. */
public final class ScipException extends RuntimeException {
  ScipException(int code) {
    super("SCIP failed: " + describe(code) + " (return code " + code + ").");
  }

  private static String describe(int code) {
    return switch (code) {
      case Api.NO_MEMORY -> "out of memory";
      case Api.LP_ERROR -> "numerical trouble in the LP solver";
      case Api.PARAMETER_UNKNOWN -> "unknown parameter";
      default -> "internal error";
    };
  }
}
