package org.allot.cli.command;

import java.io.PrintWriter;
import org.allot.cli.outcome.Note;
import org.allot.cli.outcome.Refusal;
import org.allot.scip.SolverUnavailableException;

/** Whatever was thrown, as one sentence and an {@link ExitStatus}. */
public record Failure(Note note, int status) {
  /** Causes can form a cycle. */
  private static final int DEEPEST_CAUSE = 20;

  /** Prints the stack trace only where it was asked for. */
  public static Failure of(Throwable thrown, PrintWriter err) {
    if (Boolean.getBoolean("allot.debug")) {
      thrown.printStackTrace(err);
    }
    // Threads of the search wrap what they meet.
    Throwable cause = thrown;
    for (int depth = 0; cause != null && depth < DEEPEST_CAUSE; depth++) {
      if (cause instanceof Refusal refusal) {
        return new Failure(refusal.note(), ExitStatus.INVALID);
      }
      if (cause instanceof SolverUnavailableException) {
        return internal("solver-unavailable", String.valueOf(cause.getMessage()));
      }
      if (cause instanceof OutOfMemoryError) {
        return internal(
            "out-of-memory",
            "Out of memory with a heap of "
                + (Runtime.getRuntime().maxMemory() >> 20)
                + " MiB. Allow more, such as with ALLOT_OPTS=-Xmx8g");
      }
      cause = cause.getCause();
    }
    return internal(
        "internal", "Internal error: " + thrown + ". ALLOT_OPTS=-Dallot.debug=true shows where");
  }

  /** The {@code status} in JSON. */
  public String statusId() {
    return status == ExitStatus.INVALID ? "invalid" : "unknown";
  }

  private static Failure internal(String code, String message) {
    return new Failure(Note.error(code, message), ExitStatus.INTERNAL_ERROR);
  }
}
