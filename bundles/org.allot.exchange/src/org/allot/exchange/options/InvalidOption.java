package org.allot.exchange.options;

/** A value that its option does not take. The message says what it takes. */
public final class InvalidOption extends RuntimeException {
  InvalidOption(String message) {
    super(message);
  }
}
