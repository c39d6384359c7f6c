package org.allot.design.ui;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.allot.design.sirius.DiagramSession;
import org.allot.design.text.ModelText;
import org.allot.model.edit.Refusal;
import org.allot.ui.active.ActiveModel;
import org.allot.ui.active.ModelTracker;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.common.util.URI;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.IDE;

/** "Open diagram" for the active model. */
public final class OpenDiagramHandler extends AbstractHandler {
  private static final String NO_SIRIUS =
      """
      The diagrams need Eclipse Sirius, which is not installed.

      Choose Help > Install New Software, enter
      https://download.eclipse.org/releases/2025-12
      and install "Sirius Specifier Environment" from the category Modeling.

      In a checkout of Allot, ./allot workbench --sirius starts a workbench that has it""";

  @Override
  public @Nullable Object execute(@Nullable ExecutionEvent event) throws ExecutionException {
    Optional<IFile> file = file(event);
    if (!DiagramSession.isSiriusInstalled()) {
      Notices.show(NO_SIRIUS);
    } else if (file.isEmpty()) {
      Notices.show("Select a .dsp file in a project first");
    } else if (IDE.saveAllEditors(new IResource[] {file.get()}, true)) {
      open(file.get());
    }
    return null;
  }

  private static void open(IFile file) throws ExecutionException {
    try {
      file.refreshLocal(IResource.DEPTH_ZERO, null);
      try (InputStream in = file.getContents()) {
        String name = file.getName();
        ModelText.read(name, ModelText.decode(name, ModelText.content(name, in)));
      }
      URI model = URI.createPlatformResourceURI(file.getFullPath().toString(), true);
      BusyIndicator.showWhile(Display.getCurrent(), () -> DiagramSession.open(model));
    } catch (Refusal refusal) {
      Notices.show(refusal.reason());
    } catch (CoreException | IOException e) {
      throw new ExecutionException("Cannot read " + file.getName(), e);
    }
  }

  private static Optional<IFile> file(@Nullable ExecutionEvent event) {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindow(event);
    return Optional.ofNullable(window)
        .flatMap(open -> ModelTracker.of(open.getActivePage()).active())
        .map(ActiveModel::file);
  }
}
