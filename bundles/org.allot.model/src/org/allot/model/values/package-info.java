/** Times and sizes that keep the user's spelling. */
@NonNullByDefault
package org.allot.model.values;

import org.eclipse.jdt.annotation.NonNullByDefault;
