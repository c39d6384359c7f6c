package org.allot.ui.answers;

import org.allot.ui.Markers.Mark;

/**
 * A remedy of a conflict, ready to be applied.
 *
 * @param mark the marker that proposes it
 */
public record RemedyFix(String label, Mark mark, Runnable apply) {}
