package org.allot.design.sirius;

import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.runtime.Plugin;

/** Registers the viewpoint. Sirius creates this class when it starts, and nobody else does. */
public final class ViewpointPlugin extends Plugin {
  public ViewpointPlugin() {
    registry().call("registerFromPlugin", "org.allot.design/description/allot.odesign");
    OperationHistoryFactory.getOperationHistory().addOperationHistoryListener(new Newcomers());
  }

  static Foreign registry() {
    return Foreign.type(
            "org.eclipse.sirius",
            "org.eclipse.sirius.business.api.componentization.ViewpointRegistry")
        .call("getInstance");
  }
}
