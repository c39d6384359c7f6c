/** A problem as the user's statements, and what it becomes without some or with other values. */
@NonNullByDefault
package org.allot.explain.statements;

import org.eclipse.jdt.annotation.NonNullByDefault;
