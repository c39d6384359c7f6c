/** Writes a draft as .dsp text: chooses the resolution, rounds, and adds what the source lacks. */
@NonNullByDefault
package org.allot.importers.output;

import org.eclipse.jdt.annotation.NonNullByDefault;
