package org.allot.cli;

/** Ends a command with one sentence for the user and {@link ExitStatus#INVALID}. */
final class Refusal extends RuntimeException {
  Refusal(String message) {
    super(message);
  }
}
