/**
 * One {@link org.allot.timing.policy.Policy} per kind of resource. Whoever searches for an
 * allocation asks it, and need not know which one it is.
 */
@NonNullByDefault
package org.allot.timing.policy;

import org.eclipse.jdt.annotation.NonNullByDefault;
