/** What a command has read and found, before it is put as text or JSON. */
@NonNullByDefault
package org.allot.cli.outcome;

import org.eclipse.jdt.annotation.NonNullByDefault;
