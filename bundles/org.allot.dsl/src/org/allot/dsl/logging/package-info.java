/** Where Xtext's own messages go. */
@NonNullByDefault
package org.allot.dsl.logging;

import org.eclipse.jdt.annotation.NonNullByDefault;
