package org.allot.model.edit;

/** An edit that is not made. It is thrown before anything changes, and tells the user why. */
public final class Refusal extends RuntimeException {
  public Refusal(String reason) {
    super(reason);
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
