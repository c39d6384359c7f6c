package org.allot.cli.outcome;

/** Ends a command, or its work on one file, with a sentence and exit status 2. */
public final class Refusal extends RuntimeException {
  private final String code;

  public Refusal(String message) {
    this("usage", message);
  }

  public Refusal(String code, String message) {
    super(message);
    this.code = code;
  }

  public Note note() {
    return Note.error(code, String.valueOf(getMessage()));
  }
}
