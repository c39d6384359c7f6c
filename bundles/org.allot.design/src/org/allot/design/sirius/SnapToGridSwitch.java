package org.allot.design.sirius;

import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWindowListener;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/**
 * Turns "Snap to Grid" off when a diagram opens. To snap an arranged diagram, Sirius computes where
 * its compartments lie, in a time that is exponential in their number: minutes for four subsystems.
 */
@NonNullByDefault({})
final class SnapToGridSwitch implements IWindowListener, IPartListener2 {
  /** Runs before Sirius's first arrangement, which is queued later. */
  static void install() {
    if (PlatformUI.isWorkbenchRunning()) {
      IWorkbench workbench = PlatformUI.getWorkbench();
      workbench
          .getDisplay()
          .asyncExec(
              () -> {
                SnapToGridSwitch listener = new SnapToGridSwitch();
                workbench.addWindowListener(listener);
                Stream.of(workbench.getWorkbenchWindows()).forEach(listener::windowOpened);
              });
    }
  }

  @Override
  public void windowOpened(IWorkbenchWindow window) {
    window.getPartService().addPartListener(this);
    for (IWorkbenchPage page : window.getPages()) {
      Stream.of(page.getEditorReferences()).forEach(this::partOpened);
    }
  }

  @Override
  public void partOpened(IWorkbenchPartReference reference) {
    if (reference.getId().equals("org.eclipse.sirius.diagram.ui.part.SiriusDiagramEditorID")
        && reference.getPart(false) instanceof IEditorPart editor
        && SiriusEditor.of(editor).isPresent()) {
      ForeignObject.of(editor)
          .call("getDiagramGraphicalViewer")
          .call("getWorkspaceViewerPreferenceStore")
          .as(IPreferenceStore.class)
          .setValue("rulergrid.snaptogrid", false);
    }
  }

  @Override
  public void windowActivated(IWorkbenchWindow window) {}

  @Override
  public void windowDeactivated(IWorkbenchWindow window) {}

  @Override
  public void windowClosed(IWorkbenchWindow window) {}
}
