/**
 * Figures and verdicts in words, the same for the command line, the editor, the diagrams and the
 * report, and in every locale. Phrases start in lower case and have no full stop.
 */
@NonNullByDefault
package org.allot.model.wording;

import org.eclipse.jdt.annotation.NonNullByDefault;
