package org.allot.optimizer.thesis.pattern;

/**
 * A step of a chain, which costs time only if its two tasks are in different subsystems.
 *
 * @param index its place among the hops of all chains
 */
public record Hop(int index, int chain, int sender, int message, int receiver) {}
