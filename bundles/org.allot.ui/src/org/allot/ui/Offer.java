package org.allot.ui;

/** A button's worth of what the user may do next. */
public record Offer(String label, Runnable action) {}
