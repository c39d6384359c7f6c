/**
 * The language as Xtext services, for editors and diagrams. Xtext's interfaces declare no nullness,
 * so parameters cannot be constrained here.
 */
@NonNullByDefault(DefaultLocation.RETURN_TYPE)
package org.allot.dsl.resource;

import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
