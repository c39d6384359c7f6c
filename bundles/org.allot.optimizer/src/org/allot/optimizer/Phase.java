package org.allot.optimizer;

import java.util.Locale;

/** The stages of a run; a method may skip some. */
public enum Phase {
  PRESOLVE,
  START,
  HEURISTIC,
  EXACT;

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
