package org.allot.cli;

/** Ends a command, or its work on one file, with a sentence and {@link ExitStatus#INVALID}. */
final class Refusal extends RuntimeException {
  private final String code;

  Refusal(String message) {
    this("usage", message);
  }

  Refusal(String code, String message) {
    super(message);
    this.code = code;
  }

  Note note() {
    return Note.error(code, String.valueOf(getMessage()));
  }
}
