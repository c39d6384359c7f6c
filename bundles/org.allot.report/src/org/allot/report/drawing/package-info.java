/** Draws allocations, partial and broken ones too, and the course of a search. */
@NonNullByDefault
package org.allot.report.drawing;

import org.eclipse.jdt.annotation.NonNullByDefault;
