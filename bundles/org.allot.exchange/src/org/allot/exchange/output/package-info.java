/** Writes a draft as .dsp text, with what the source lacks, and an allocation as a table. */
@NonNullByDefault
package org.allot.exchange.output;

import org.eclipse.jdt.annotation.NonNullByDefault;
