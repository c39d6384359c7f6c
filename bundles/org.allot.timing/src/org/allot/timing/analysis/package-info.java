/** The timing rules in exact integer arithmetic, and the verification of an allocation. */
@NonNullByDefault
package org.allot.timing.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
