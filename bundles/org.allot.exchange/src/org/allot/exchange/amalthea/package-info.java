/**
 * Imports and exports APP4MC Amalthea models. The XML is read directly, because each version has
 * its own metamodel and APP4MC loads only its latest.
 */
@NonNullByDefault
package org.allot.exchange.amalthea;

import org.eclipse.jdt.annotation.NonNullByDefault;
