/** The constraints of the metamodel, shared by the text and the diagrams. */
@NonNullByDefault
package org.allot.model.validation;

import org.eclipse.jdt.annotation.NonNullByDefault;
