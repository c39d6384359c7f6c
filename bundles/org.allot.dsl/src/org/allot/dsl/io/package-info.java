/** Text files as people save them, read and rewritten without loss. */
@NonNullByDefault
package org.allot.dsl.io;

import org.eclipse.jdt.annotation.NonNullByDefault;
