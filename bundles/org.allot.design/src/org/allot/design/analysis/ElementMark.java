package org.allot.design.analysis;

/** What the colour of an element says, from the least alarming to the most. */
public enum ElementMark {
  /** Not placed, not sent, or not computable. */
  UNKNOWN,
  HOLDS,
  /** Less than a tenth of the deadline is left. */
  TIGHT,
  /** It misses its deadline or breaks another rule. */
  BROKEN
}
