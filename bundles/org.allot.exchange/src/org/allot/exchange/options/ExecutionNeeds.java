package org.allot.exchange.options;

/** How an Amalthea execution need and the processor's feature of that name give ticks. */
public enum ExecutionNeeds {
  /** The feature counts needs per tick, as instructions per cycle do. */
  DIVIDE,
  /** The feature counts ticks per need. */
  MULTIPLY
}
