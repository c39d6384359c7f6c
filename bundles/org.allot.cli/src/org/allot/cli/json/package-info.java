/** Output for programs: one line of JSON per file. */
@NonNullByDefault
package org.allot.cli.json;

import org.eclipse.jdt.annotation.NonNullByDefault;
