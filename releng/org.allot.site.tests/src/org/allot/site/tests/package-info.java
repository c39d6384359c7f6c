/** Tests of an installation from the update site. */
@NonNullByDefault
package org.allot.site.tests;

import org.eclipse.jdt.annotation.NonNullByDefault;
