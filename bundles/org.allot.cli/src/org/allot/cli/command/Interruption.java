package org.allot.cli.command;

import java.util.function.BooleanSupplier;

/** Ctrl-C as a request to stop, for the commands that have something to say afterwards. */
public final class Interruption {
  private volatile boolean watched;
  private volatile boolean requested;

  /** From now on Ctrl-C does not end the process, but makes the returned condition true. */
  public BooleanSupplier watch() {
    watched = true;
    return () -> requested;
  }

  /** Returns whether a command will answer the request by finishing. */
  public boolean request() {
    requested = true;
    return watched;
  }
}
