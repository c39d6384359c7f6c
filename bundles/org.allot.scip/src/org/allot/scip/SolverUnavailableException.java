package org.allot.scip;

import org.eclipse.jdt.annotation.Nullable;

/** The native library cannot be loaded. The message is one sentence, fit to show to a user. */
public final class SolverUnavailableException extends RuntimeException {
  SolverUnavailableException(String reason, @Nullable Throwable cause) {
    super("The SCIP solver cannot be loaded: " + reason + ".", cause);
  }
}
