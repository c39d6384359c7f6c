/**
 * The methods of S. Hoffmann, Optimized Scheduling in Real-Time Environments with Column Generation
 * (Mainz, 2014). Numbers in the comments are its sections and formulas.
 */
@NonNullByDefault
package org.allot.optimizer.thesis;

import org.eclipse.jdt.annotation.NonNullByDefault;
