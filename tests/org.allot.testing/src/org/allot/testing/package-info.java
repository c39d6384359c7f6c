/** Problems and reference answers that several test bundles use. */
@NonNullByDefault
package org.allot.testing;

import org.eclipse.jdt.annotation.NonNullByDefault;
