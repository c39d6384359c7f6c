/** Explanations as markers, and the report. */
@NonNullByDefault
package org.allot.ui.answers;

import org.eclipse.jdt.annotation.NonNullByDefault;
