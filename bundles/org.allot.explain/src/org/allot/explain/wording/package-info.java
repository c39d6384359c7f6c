/** Explanations as sentences about the user's own text. */
@NonNullByDefault
package org.allot.explain.wording;

import org.eclipse.jdt.annotation.NonNullByDefault;
