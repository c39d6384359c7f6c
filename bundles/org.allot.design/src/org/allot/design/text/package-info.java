/** The .dsp file as Sirius loads and saves it. */
@NonNullByDefault
package org.allot.design.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
