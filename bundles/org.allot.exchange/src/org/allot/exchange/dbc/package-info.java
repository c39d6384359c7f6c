/** Reads CAN databases in Vector's DBC format. */
@NonNullByDefault
package org.allot.exchange.dbc;

import org.eclipse.jdt.annotation.NonNullByDefault;
