/**
 * Changes to the user's text that may resolve a conflict. They are judged by the text they give.
 */
@NonNullByDefault
package org.allot.explain.edits;

import org.eclipse.jdt.annotation.NonNullByDefault;
