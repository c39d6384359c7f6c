/** Writes a draft as .dsp text: chooses the resolution, rounds, and adds what the source lacks. */
@NonNullByDefault
package org.allot.exchange.output;

import org.eclipse.jdt.annotation.NonNullByDefault;
