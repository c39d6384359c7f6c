/** What tables of frames and CAN databases have in common. */
@NonNullByDefault
package org.allot.exchange.can;

import org.eclipse.jdt.annotation.NonNullByDefault;
