/** How far execution times may grow before an allocation breaks. */
@NonNullByDefault
package org.allot.explain.room;

import org.eclipse.jdt.annotation.NonNullByDefault;
