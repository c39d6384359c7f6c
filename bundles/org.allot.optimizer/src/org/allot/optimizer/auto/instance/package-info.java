/** The problem as the search needs it: in arrays, and with what presolving has derived. */
@NonNullByDefault
package org.allot.optimizer.auto.instance;

import org.eclipse.jdt.annotation.NonNullByDefault;
