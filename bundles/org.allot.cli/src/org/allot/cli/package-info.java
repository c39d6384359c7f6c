/** The {@code allot} command: {@link org.allot.cli.Main} starts one of its subcommands. */
@NonNullByDefault
package org.allot.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
