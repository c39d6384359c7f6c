package org.allot.ui;

import java.util.Optional;

/** A sentence in a view, and what the user may do about it. */
public record Note(String text, Optional<Offer> offer) {
  public static Note of(String text) {
    return new Note(text, Optional.empty());
  }

  public static Note of(String text, String label, Runnable action) {
    return new Note(text, Optional.of(new Offer(label, action)));
  }
}
