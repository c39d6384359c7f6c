package org.allot.design.sirius;

import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.runtime.Plugin;

/** Registers the viewpoint. Sirius creates this class when it starts, and nobody else does. */
public final class ViewpointPlugin extends Plugin {
  public ViewpointPlugin() {
    registry().call("registerFromPlugin", "org.allot.design/description/allot.odesign");
    IOperationHistory history = OperationHistoryFactory.getOperationHistory();
    history.addOperationHistoryListener(new NewNodePlacer());
    history.addOperationHistoryListener(new DraggedRows());
    history.addOperationHistoryListener(new CompartmentSizer());
    EditorSetup.install();
  }

  static ForeignObject registry() {
    return ForeignObject.type(
            "org.eclipse.sirius",
            "org.eclipse.sirius.business.api.componentization.ViewpointRegistry")
        .call("getInstance");
  }
}
