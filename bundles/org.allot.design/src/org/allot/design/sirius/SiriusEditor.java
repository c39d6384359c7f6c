package org.allot.design.sirius;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.allot.design.analysis.CheckedModel;
import org.allot.design.text.DiagramResource;
import org.allot.design.text.ModelFile;
import org.allot.model.dsp.Allocation;
import org.allot.model.edit.Refusal;
import org.allot.ui.active.Diagram;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/** A diagram or table of Allot, as the workbench's commands and views see it. */
record SiriusEditor(IEditorPart part, EObject subject, DiagramResource resource, IFile file)
    implements Diagram {
  private static final String UI = "org.eclipse.sirius.ui";

  /** Empty for another viewpoint's editor, and for one whose model is not loaded. */
  static Optional<SiriusEditor> of(IEditorPart part) {
    return ForeignObject.of(part).call("getRepresentation").target() instanceof EObject shown
            && ForeignObject.of(shown).call("getTarget").target() instanceof EObject subject
            && subject.eResource() instanceof DiagramResource resource
        ? new ModelFile(resource.getURI())
            .inWorkspace()
            .map(file -> new SiriusEditor(part, subject, resource, file))
        : Optional.empty();
  }

  /** The editor in front, if it is one of these. Empty on any thread but the user interface's. */
  static Optional<SiriusEditor> active() {
    return Optional.ofNullable(Display.getCurrent())
        .map(display -> PlatformUI.getWorkbench().getActiveWorkbenchWindow())
        .map(IWorkbenchWindow::getActivePage)
        .map(IWorkbenchPage::getActiveEditor)
        .flatMap(editor -> Adapters.of(editor, Diagram.class))
        .filter(SiriusEditor.class::isInstance)
        .map(SiriusEditor.class::cast);
  }

  /** Empty for a table, and for an editor that has not been shown yet. */
  static Optional<SiriusEditor> ofDiagram(IWorkbenchPartReference reference) {
    return reference.getId().equals("org.eclipse.sirius.diagram.ui.part.SiriusDiagramEditorID")
            && reference.getPart(false) instanceof IEditorPart editor
        ? of(editor)
        : Optional.empty();
  }

  static List<SiriusEditor> openDiagrams() {
    return Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
        .flatMap(window -> Stream.of(window.getPages()))
        .flatMap(page -> Stream.of(page.getEditorReferences()))
        .flatMap(reference -> ofDiagram(reference).stream())
        .toList();
  }

  static ForeignObject manager() {
    return ForeignObject.type(UI, UI + ".business.api.dialect.DialectUIManager")
        .constant("INSTANCE");
  }

  @Override
  public boolean hasUnsavedEdits() {
    return resource.hasUnsavedEdits();
  }

  @Override
  public String text() throws IOException {
    try {
      return resource.text();
    } catch (Refusal refusal) {
      throw new IOException(refusal.reason(), refusal);
    }
  }

  @Override
  public void change(String label, String text) throws IOException {
    try {
      Command change = resource.change(label, text);
      AdapterFactoryEditingDomain.getEditingDomainFor(subject).getCommandStack().execute(change);
    } catch (Refusal refusal) {
      throw new IOException(refusal.reason(), refusal);
    }
    // Sirius would select every row that has moved.
    selectSoon(List.of());
  }

  @Override
  public Optional<String> allocation() {
    return CheckedModel.shown(subject).map(Allocation::getName);
  }

  boolean shows(EObject representation) {
    return ForeignObject.of(part).call("getRepresentation").target() == representation;
  }

  /** Selects and reveals elements of this representation, after Sirius's own selection. */
  void selectSoon(List<EObject> elements) {
    Display display = Display.getCurrent();
    display.asyncExec(
        () ->
            display.asyncExec(
                () -> {
                  if (active().equals(Optional.of(this))) {
                    manager()
                        .call(
                            elements.isEmpty() ? "setSelection" : "selectAndReveal",
                            part,
                            elements);
                  }
                }));
  }
}
