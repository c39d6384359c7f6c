/** The report of an allocation, and what it is made from. */
@NonNullByDefault
package org.allot.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
