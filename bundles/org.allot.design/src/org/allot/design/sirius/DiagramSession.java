package org.allot.design.sirius;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.allot.design.analysis.CheckedModel;
import org.allot.design.text.DiagramResource;
import org.allot.model.dsp.Allocation;
import org.allot.model.dsp.Named;
import org.allot.model.dsp.SystemModel;
import org.allot.model.edit.Lookup;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;

/** The Sirius session that holds a model's diagrams, in an .aird file beside the model. */
public final class DiagramSession {
  private static final String CORE = "org.eclipse.sirius";
  private static final String UI = "org.eclipse.sirius.ui";
  private static final URI VIEWPOINT = URI.createURI("viewpoint:/org.allot.design/allot");
  private static final String ALLOCATION = "allocation";

  private final ForeignObject session;
  private final URI model;
  private final IProgressMonitor monitor = new NullProgressMonitor();

  /** They wait until the editors that go by the old names are closed. */
  private final List<Runnable> renames = new ArrayList<>();

  private boolean hasCreated;

  private DiagramSession(URI model) {
    this.model = model;
    session =
        ForeignObject.type(CORE, CORE + ".business.api.session.SessionManager")
            .constant("INSTANCE")
            .call("getSession", model.trimFileExtension().appendFileExtension("aird"), monitor);
  }

  public static boolean isSiriusInstalled() {
    return Stream.of(".diagram.ui", ".table.ui", ".common.acceleo.aql")
        .allMatch(part -> Platform.getBundle(CORE + part) != null);
  }

  /** Creates what is missing of a model's diagrams and table, and opens them all. */
  public static void open(URI model) {
    new DiagramSession(model).open();
  }

  /** Changes a diagram in a bare transaction, which is no step for the user to undo. */
  static void write(EObject subject, Runnable change) {
    ForeignObject transaction =
        ForeignObject.of(AdapterFactoryEditingDomain.getEditingDomainFor(subject))
            .call("startTransaction", false, Map.of());
    try {
      change.run();
    } finally {
      transaction.call("commit");
    }
  }

  private void open() {
    if (!session.call("isOpen").as(Boolean.class)) {
      session.call("open", monitor);
    }
    boolean clean = !session.call("getStatus").value().toString().equals("DIRTY");
    if (session.call("getSemanticResources").elements().stream()
        .noneMatch(resource -> model.equals(resource.as(Resource.class).getURI()))) {
      execute(
          ForeignObject.type(CORE, CORE + ".tools.api.command.semantic.AddSemanticResourceCommand")
              .create(session.value(), model, monitor));
    }
    SystemModel system =
        ((DiagramResource) domain().getResourceSet().getResource(model, true)).editable();
    List<Object> representations = new ArrayList<>();
    for (ForeignObject description : viewpoint().call("getOwnedRepresentations").elements()) {
      representations.add(representation(description, system));
      if (description.call("getName").value().equals(ALLOCATION)) {
        List<Allocation> others = Lookup.all(system, Allocation.class);
        CheckedModel.shown(system).ifPresent(others::remove);
        others.forEach(other -> representations.add(representation(description, other)));
      }
    }
    show(representations);
    renames.forEach(rename -> write(system, rename));
    if (clean) {
      // Sirius arranges a new diagram in a later turn of the event loop.
      Display.getCurrent().asyncExec(this::keep);
    }
  }

  /** Undoing what opening has done would heap up all boxes, and then remove the diagrams. */
  private void keep() {
    if (hasCreated) {
      SiriusEditor.openDiagrams().forEach(EditorSetup::redraw);
      domain().getCommandStack().flush();
    }
    session.call("save", monitor);
  }

  private void show(List<Object> representations) {
    ForeignObject editors = SiriusEditor.manager();
    for (Object representation : representations) {
      if (editors.call("openEditor", session.value(), representation, monitor).target()
          instanceof IEditorPart editor) {
        closeTwins(editor);
      }
    }
    editors.call("openEditor", session.value(), representations.get(0), monitor);
  }

  /**
   * Sirius does not recognize the editors that the workbench has restored after a restart. Closing
   * them loses nothing, since unsaved edits belong to the session, which stays open.
   */
  private static void closeTwins(IEditorPart editor) {
    IWorkbenchPage page = editor.getSite().getPage();
    page.closeEditors(
        Stream.of(page.getEditorReferences())
            .filter(other -> other.getEditor(false) != editor)
            .filter(other -> editor.getTitleToolTip().equals(other.getTitleToolTip()))
            .toArray(IEditorReference[]::new),
        false);
  }

  /** The session's own copy of the viewpoint, which is selected first if need be. */
  private ForeignObject viewpoint() {
    ForeignObject registered = ViewpointPlugin.registry().call("getViewpoint", VIEWPOINT);
    URI location = EcoreUtil.getURI(registered.as(EObject.class));
    EObject viewpoint = domain().getResourceSet().getEObject(location, true);
    if (!session.call("getSelectedViewpoints", false).as(Collection.class).contains(viewpoint)) {
      Object callback =
          ForeignObject.type(UI, UI + ".business.api.viewpoint.ViewpointSelectionCallback")
              .create()
              .value();
      execute(
          ForeignObject.type(UI, UI + ".business.internal.commands.ChangeViewpointSelectionCommand")
              .create(session.value(), callback, Set.of(viewpoint), Set.of(), false, monitor));
    }
    return ForeignObject.of(viewpoint);
  }

  private Object representation(ForeignObject description, Named subject) {
    String label = description.call("getLabel").as(String.class);
    String name = TabNames.of(label, subject);
    ForeignObject dialects =
        ForeignObject.type(CORE, CORE + ".business.api.dialect.DialectManager")
            .constant("INSTANCE");
    for (ForeignObject stored :
        dialects.call("getRepresentationDescriptors", subject, session.value()).elements()) {
      if (stored.call("getDescription").target() == description.value()) {
        if (stored.call("getName").value().equals(TabNames.ofFirstRelease(label, subject))) {
          renames.add(() -> stored.call("setName", name));
        }
        return stored.call("getRepresentation").value();
      }
    }
    ForeignObject command =
        ForeignObject.type(CORE, CORE + ".business.api.dialect.command.CreateRepresentationCommand")
            .create(session.value(), description.value(), subject, name, monitor);
    execute(command);
    return command.call("getCreatedRepresentation").value();
  }

  private void execute(ForeignObject command) {
    hasCreated = true;
    domain().getCommandStack().execute(command.as(Command.class));
  }

  private EditingDomain domain() {
    return session.call("getTransactionalEditingDomain").as(EditingDomain.class);
  }
}
