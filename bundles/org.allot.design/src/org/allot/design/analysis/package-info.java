/** The check of the model behind the diagrams, asked by element. */
@NonNullByDefault
package org.allot.design.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
