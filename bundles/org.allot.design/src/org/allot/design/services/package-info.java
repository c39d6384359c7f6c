/** The methods that the viewpoint calls. The first parameter is the receiver in AQL. */
@NonNullByDefault
package org.allot.design.services;

import org.eclipse.jdt.annotation.NonNullByDefault;
