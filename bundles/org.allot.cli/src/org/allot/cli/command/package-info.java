/** One class per subcommand, and the options and exit statuses that they share. */
@NonNullByDefault
package org.allot.cli.command;

import org.eclipse.jdt.annotation.NonNullByDefault;
