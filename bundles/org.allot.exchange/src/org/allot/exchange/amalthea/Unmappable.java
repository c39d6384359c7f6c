package org.allot.exchange.amalthea;

/** An event chain has no counterpart in Allot. The message completes "is not checked: ". */
final class Unmappable extends RuntimeException {
  Unmappable(String reason) {
    super(reason);
  }
}
