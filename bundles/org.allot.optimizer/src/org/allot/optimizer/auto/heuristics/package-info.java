/**
 * Local search beside the tree. It only proposes: its estimates may be rough, because every
 * allocation is verified.
 */
@NonNullByDefault
package org.allot.optimizer.auto.heuristics;

import org.eclipse.jdt.annotation.NonNullByDefault;
