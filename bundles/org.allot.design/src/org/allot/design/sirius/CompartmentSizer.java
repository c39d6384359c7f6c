package org.allot.design.sirius;

import java.util.concurrent.atomic.AtomicBoolean;
import org.allot.design.layout.NotationView;
import org.eclipse.core.commands.operations.IOperationHistoryListener;
import org.eclipse.core.commands.operations.OperationHistoryEvent;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.PlatformUI;

/**
 * Lets compartments follow their content on the screen. Sirius's layout stores the sizes that it
 * computes as fixed ones, so a subsystem would hide every later task behind a scroll bar.
 */
final class CompartmentSizer implements IOperationHistoryListener {
  private final AtomicBoolean queued = new AtomicBoolean();

  @Override
  public void historyNotification(@Nullable OperationHistoryEvent event) {
    if (PlatformUI.isWorkbenchRunning() && !queued.getAndSet(true)) {
      PlatformUI.getWorkbench()
          .getDisplay()
          .asyncExec(
              () -> {
                queued.set(false);
                SiriusEditor.openDiagrams().forEach(CompartmentSizer::resize);
              });
    }
  }

  static void resize(SiriusEditor diagram) {
    ForeignObject root = ForeignObject.of(diagram.part()).call("getDiagramEditPart");
    if (root.target() != null) {
      root.call("getChildren").elements().forEach(CompartmentSizer::resize);
    }
  }

  /** From the inside out, since a box is as large as its laid out compartments. */
  private static void resize(ForeignObject box) {
    if (!new NotationView(box.call("getModel").as(EObject.class)).isStack()) {
      return;
    }
    for (ForeignObject stack : box.call("getResizableCompartments").elements()) {
      for (ForeignObject compartment : stack.call("getChildren").elements()) {
        resize(compartment);
        compartment.call("forceFigureAutosize");
      }
      ForeignObject pane = stack.call("getContentPane");
      pane.call("getLayoutManager").call("layout", pane.value());
    }
  }
}
