package org.allot.design.sirius;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.allot.design.edits.Placement;
import org.allot.design.text.DiagramResource;
import org.allot.model.dsp.Allocation;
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

  private final Foreign session;
  private final URI model;
  private final IProgressMonitor monitor = new NullProgressMonitor();

  private DiagramSession(URI model) {
    this.model = model;
    session =
        Foreign.type(CORE, CORE + ".business.api.session.SessionManager")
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

  /** The file that an editor of Sirius shows; empty if it is none of Allot's. */
  public static Optional<DiagramResource> resource(Object editor) {
    return Foreign.of(editor).call("getRepresentation").target() instanceof EObject shown
            && Foreign.of(shown).call("getTarget").target() instanceof EObject subject
            && subject.eResource() instanceof DiagramResource resource
        ? Optional.of(resource)
        : Optional.empty();
  }

  private void open() {
    if (!session.call("isOpen").as(Boolean.class)) {
      session.call("open", monitor);
    }
    boolean clean = !session.call("getStatus").value().toString().equals("DIRTY");
    if (session.call("getSemanticResources").elements().stream()
        .noneMatch(resource -> model.equals(resource.as(Resource.class).getURI()))) {
      execute(
          Foreign.type(CORE, CORE + ".tools.api.command.semantic.AddSemanticResourceCommand")
              .create(session.value(), model, monitor));
    }
    SystemModel system =
        ((DiagramResource) domain().getResourceSet().getResource(model, true)).editable();
    List<Object> representations = new ArrayList<>();
    for (Foreign description : viewpoint().call("getOwnedRepresentations").elements()) {
      String label = description.call("getLabel").as(String.class);
      representations.add(representation(description, system, system.getName() + ": " + label));
      if (description.call("getName").value().equals(ALLOCATION)) {
        List<Allocation> others = Lookup.all(system, Allocation.class);
        Placement.shown(system).ifPresent(others::remove);
        for (Allocation other : others) {
          String name = system.getName() + ": " + label + " " + other.getName();
          representations.add(representation(description, other, name));
        }
      }
    }
    show(representations);
    if (clean) {
      // Sirius arranges a new diagram in a later turn of the event loop.
      Display.getCurrent().asyncExec(() -> session.call("save", monitor));
    }
  }

  private void show(List<Object> representations) {
    Foreign editors =
        Foreign.type(UI, UI + ".business.api.dialect.DialectUIManager").constant("INSTANCE");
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
  private Foreign viewpoint() {
    Foreign registered = ViewpointPlugin.registry().call("getViewpoint", VIEWPOINT);
    URI location = EcoreUtil.getURI(registered.as(EObject.class));
    EObject viewpoint = domain().getResourceSet().getEObject(location, true);
    if (!session.call("getSelectedViewpoints", false).as(Collection.class).contains(viewpoint)) {
      Object callback =
          Foreign.type(UI, UI + ".business.api.viewpoint.ViewpointSelectionCallback")
              .create()
              .value();
      execute(
          Foreign.type(UI, UI + ".business.internal.commands.ChangeViewpointSelectionCommand")
              .create(session.value(), callback, Set.of(viewpoint), Set.of(), false, monitor));
    }
    return Foreign.of(viewpoint);
  }

  private Object representation(Foreign description, EObject subject, String name) {
    Foreign dialects =
        Foreign.type(CORE, CORE + ".business.api.dialect.DialectManager").constant("INSTANCE");
    for (Foreign stored :
        dialects.call("getRepresentationDescriptors", subject, session.value()).elements()) {
      if (stored.call("getDescription").target() == description.value()) {
        return stored.call("getRepresentation").value();
      }
    }
    Foreign command =
        Foreign.type(CORE, CORE + ".business.api.dialect.command.CreateRepresentationCommand")
            .create(session.value(), description.value(), subject, name, monitor);
    execute(command);
    return command.call("getCreatedRepresentation").value();
  }

  private void execute(Foreign command) {
    domain().getCommandStack().execute(command.as(Command.class));
  }

  private EditingDomain domain() {
    return session.call("getTransactionalEditingDomain").as(EditingDomain.class);
  }
}
