package org.allot.exchange.draft;

/**
 * The sources cannot be imported. The message names the cause and, where there is one, the cure.
 */
public final class ImportException extends RuntimeException {
  private final Origin origin;

  public ImportException(Origin origin, String message) {
    super(Wording.printable(message));
    this.origin = origin;
  }

  public Origin origin() {
    return origin;
  }
}
