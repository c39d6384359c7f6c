/**
 * What an editor offers for .dsp, free of any toolkit: the workbench and the language server share
 * it.
 */
@NonNullByDefault
package org.allot.dsl.ide;

import org.eclipse.jdt.annotation.NonNullByDefault;
