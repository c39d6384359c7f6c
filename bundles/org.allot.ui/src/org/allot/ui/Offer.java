package org.allot.ui;

/**
 * A button's worth of what the user may do next.
 *
 * @param tooltip empty where the label says it all
 */
public record Offer(String label, String tooltip, Runnable action) {}
