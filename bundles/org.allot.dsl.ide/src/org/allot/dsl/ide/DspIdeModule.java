package org.allot.dsl.ide;

import org.eclipse.xtext.ide.server.rename.IRenameService2;

/** Xtext's content assist parser for the language. */
public class DspIdeModule extends AbstractDspIdeModule {
  /** None: {@link Symbols} renames, and Xtext's service needs LSP4J, which a workbench may lack. */
  @Override
  @SuppressWarnings("null") // Xtext skips a binding that is null.
  public Class<? extends IRenameService2> bindIRenameService2() {
    return null;
  }
}
