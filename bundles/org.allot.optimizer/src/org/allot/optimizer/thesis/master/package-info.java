/** The master LP and the column generation that bounds one node. */
@NonNullByDefault
package org.allot.optimizer.thesis.master;

import org.eclipse.jdt.annotation.NonNullByDefault;
