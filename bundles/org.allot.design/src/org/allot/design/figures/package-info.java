/** What the diagrams show of a model: its findings, its timing, and the labels made of them. */
@NonNullByDefault
package org.allot.design.figures;

import org.eclipse.jdt.annotation.NonNullByDefault;
