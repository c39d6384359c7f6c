/** The files of an Amalthea model: their elements, references and quantities, read and edited. */
@NonNullByDefault
package org.allot.exchange.amalthea.xmi;

import org.eclipse.jdt.annotation.NonNullByDefault;
