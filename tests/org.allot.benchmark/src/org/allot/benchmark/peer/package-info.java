/** What an engineer without Allot would write: the whole problem as one model for CP-SAT. */
@NonNullByDefault
package org.allot.benchmark.peer;

import org.eclipse.jdt.annotation.NonNullByDefault;
