/** What only the standalone product gets, because it would displace a part of a user's Eclipse. */
@NonNullByDefault
package org.allot.ui.standalone;

import org.eclipse.jdt.annotation.NonNullByDefault;
