/**
 * What every layer says about a text: its regions, edits and diagnostics, and how it spells names.
 */
@NonNullByDefault
package org.allot.dsl.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
