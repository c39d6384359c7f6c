/**
 * Why a problem has no allocation, or no cheaper one. Every proof comes from a run of the
 * optimizer.
 */
@NonNullByDefault
package org.allot.explain;

import org.eclipse.jdt.annotation.NonNullByDefault;
