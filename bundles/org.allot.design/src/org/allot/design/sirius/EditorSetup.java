package org.allot.design.sirius;

import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWindowListener;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/** Prepares each of Allot's diagrams when its editor opens. */
@NonNullByDefault({})
final class EditorSetup implements IWindowListener, IPartListener2 {
  /** Runs before Sirius's first arrangement, which is queued later. */
  static void install() {
    if (PlatformUI.isWorkbenchRunning()) {
      IWorkbench workbench = PlatformUI.getWorkbench();
      workbench
          .getDisplay()
          .asyncExec(
              () -> {
                EditorSetup listener = new EditorSetup();
                workbench.addWindowListener(listener);
                Stream.of(workbench.getWorkbenchWindows()).forEach(listener::windowOpened);
                SiriusEditor.openDiagrams().forEach(EditorSetup::prepare);
              });
    }
  }

  @Override
  public void windowOpened(IWorkbenchWindow window) {
    window.getPartService().addPartListener(this);
  }

  @Override
  public void partOpened(IWorkbenchPartReference reference) {
    SiriusEditor.ofDiagram(reference).ifPresent(EditorSetup::prepare);
  }

  /** A diagram that was arranged behind another now and then still shows its boxes in a heap. */
  static void redraw(SiriusEditor diagram) {
    ForeignObject root = ForeignObject.of(diagram.part()).call("getDiagramEditPart");
    if (root.target() != null) {
      root.call("getChildren").elements().forEach(box -> box.call("refresh"));
    }
  }

  /**
   * "Snap to Grid" goes off. To snap an arranged diagram, Sirius computes where its compartments
   * lie, in a time that is exponential in their number: minutes for four subsystems.
   */
  private static void prepare(SiriusEditor diagram) {
    ForeignObject.of(diagram.part())
        .call("getDiagramGraphicalViewer")
        .call("getWorkspaceViewerPreferenceStore")
        .as(IPreferenceStore.class)
        .setValue("rulergrid.snaptogrid", false);
    CompartmentSizer.resize(diagram);
  }

  @Override
  public void windowActivated(IWorkbenchWindow window) {}

  @Override
  public void windowDeactivated(IWorkbenchWindow window) {}

  @Override
  public void windowClosed(IWorkbenchWindow window) {}
}
