/** Seeded generators of synthetic models, as .dsp text. */
@NonNullByDefault
package org.allot.benchmark.models;

import org.eclipse.jdt.annotation.NonNullByDefault;
