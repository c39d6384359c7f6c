/** The options of an import, which the command line and the wizard share. */
@NonNullByDefault
package org.allot.exchange.options;

import org.eclipse.jdt.annotation.NonNullByDefault;
