package org.allot.cli;

import java.io.PrintWriter;

/** Puts what a command did not expect into one sentence. */
final class Failures {
  private Failures() {}

  static String describe(Throwable failure) {
    Throwable cause = failure;
    for (int depth = 0; cause != null && depth < 20; depth++) {
      if (cause instanceof OutOfMemoryError) {
        return "Out of memory with a heap of "
            + (Runtime.getRuntime().maxMemory() >> 20)
            + " MiB. Allow more, such as with ALLOT_OPTS=-Xmx8g";
      }
      cause = cause.getCause();
    }
    return "Internal error: " + failure + ". ALLOT_OPTS=-Dallot.debug=true shows where";
  }

  /** Prints the sentence, and the stack trace only where it was asked for. */
  static int report(PrintWriter err, String where, Throwable failure) {
    err.println(where + ": error: " + describe(failure));
    if (Boolean.getBoolean("allot.debug")) {
      failure.printStackTrace(err);
    }
    return ExitStatus.INTERNAL_ERROR;
  }
}
