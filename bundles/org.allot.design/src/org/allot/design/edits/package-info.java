/** What the tools do to a model. Each edit leaves a model that can be written as text. */
@NonNullByDefault
package org.allot.design.edits;

import org.eclipse.jdt.annotation.NonNullByDefault;
