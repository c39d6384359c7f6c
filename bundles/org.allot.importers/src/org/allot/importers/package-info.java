/**
 * Turns other tools' files into a .dsp text. The entry point is {@link
 * org.allot.importers.Importer}.
 */
@NonNullByDefault
package org.allot.importers;

import org.eclipse.jdt.annotation.NonNullByDefault;
