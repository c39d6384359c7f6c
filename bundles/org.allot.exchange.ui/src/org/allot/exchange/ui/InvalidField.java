package org.allot.exchange.ui;

/** A field of the page holds something that the wizard cannot go on with. */
final class InvalidField extends RuntimeException {
  InvalidField(String message) {
    super(message);
  }
}
