/**
 * Turns other tools' files into a .dsp text. The entry point is {@link
 * org.allot.exchange.Importer}.
 */
@NonNullByDefault
package org.allot.exchange;

import org.eclipse.jdt.annotation.NonNullByDefault;
