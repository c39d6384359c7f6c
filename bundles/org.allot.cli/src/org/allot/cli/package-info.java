/** The {@code allot} command: {@link org.allot.cli.Main} and one class per subcommand. */
@NonNullByDefault
package org.allot.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
