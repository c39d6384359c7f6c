/** The report as one HTML page that loads nothing and runs no script. */
@NonNullByDefault
package org.allot.report.page;

import org.eclipse.jdt.annotation.NonNullByDefault;
