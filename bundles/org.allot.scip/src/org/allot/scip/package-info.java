/**
 * SCIP 10 and its LP solver SoPlex behind a small API: {@link org.allot.scip.LinearProgram} and
 * {@link org.allot.scip.Milp}. Both minimize, take {@code Double} infinities for absent bounds,
 * print nothing, and belong to one thread at a time. Different instances may run in parallel.
 */
@NonNullByDefault
package org.allot.scip;

import org.eclipse.jdt.annotation.NonNullByDefault;
