/** A problem as the user's statements, and what it becomes when some are lifted. */
@NonNullByDefault
package org.allot.explain.statements;

import org.eclipse.jdt.annotation.NonNullByDefault;
