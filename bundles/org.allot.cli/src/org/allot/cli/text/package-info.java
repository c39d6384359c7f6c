/** Output for people. */
@NonNullByDefault
package org.allot.cli.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
