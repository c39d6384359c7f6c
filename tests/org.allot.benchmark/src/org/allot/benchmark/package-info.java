/** Measures speed and memory: {@link org.allot.benchmark.Benchmark}. */
@NonNullByDefault
package org.allot.benchmark;

import org.eclipse.jdt.annotation.NonNullByDefault;
