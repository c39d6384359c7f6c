/** Pictures as plain values, which the page writes as SVG and the workbench paints. */
@NonNullByDefault
package org.allot.report.picture;

import org.eclipse.jdt.annotation.NonNullByDefault;
