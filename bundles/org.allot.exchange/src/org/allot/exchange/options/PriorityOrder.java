package org.allot.exchange.options;

/** Which of two priority numbers in a source is the more urgent. */
public enum PriorityOrder {
  LARGER_FIRST,
  SMALLER_FIRST
}
