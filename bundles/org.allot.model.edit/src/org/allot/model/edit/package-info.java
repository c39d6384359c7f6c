/** EMF Edit support: labels, icons and properties, and the editing of a feature as text. */
@NonNullByDefault
package org.allot.model.edit;

import org.eclipse.jdt.annotation.NonNullByDefault;
