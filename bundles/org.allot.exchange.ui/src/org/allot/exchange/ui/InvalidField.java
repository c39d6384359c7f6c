package org.allot.exchange.ui;

/** A field of the page holds something that no import can start with. */
final class InvalidField extends RuntimeException {
  InvalidField(String message) {
    super(message);
  }
}
