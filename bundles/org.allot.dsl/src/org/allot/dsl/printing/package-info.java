/** From a model back to text, and the layout of text. */
@NonNullByDefault
package org.allot.dsl.printing;

import org.eclipse.jdt.annotation.NonNullByDefault;
