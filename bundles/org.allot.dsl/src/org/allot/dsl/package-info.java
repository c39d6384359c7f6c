/**
 * The .dsp language. {@link org.allot.dsl.DspDocument} is the way in, and needs no knowledge of
 * Xtext.
 */
@NonNullByDefault
package org.allot.dsl;

import org.eclipse.jdt.annotation.NonNullByDefault;
