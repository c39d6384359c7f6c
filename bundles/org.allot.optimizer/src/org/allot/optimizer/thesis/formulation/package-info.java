/** The scheduling rows of the pricing problems, one class for each analysis. */
@NonNullByDefault
package org.allot.optimizer.thesis.formulation;

import org.eclipse.jdt.annotation.NonNullByDefault;
