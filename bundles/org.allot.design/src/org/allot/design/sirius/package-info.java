/**
 * Every call into Sirius. They are reflective, since the build has no Sirius to compile against.
 */
@NonNullByDefault
package org.allot.design.sirius;

import org.eclipse.jdt.annotation.NonNullByDefault;
