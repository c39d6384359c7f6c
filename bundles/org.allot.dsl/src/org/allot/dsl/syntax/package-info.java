/** From text to a linked model, or to syntax errors in the user's words. */
@NonNullByDefault
package org.allot.dsl.syntax;

import org.eclipse.jdt.annotation.NonNullByDefault;
