package org.allot.exchange.ui;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.allot.exchange.ImportResult;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.ContainerGenerator;
import org.eclipse.ui.ide.IDE;

/** Imports tables, an Amalthea model and CAN databases into a new .dsp file, and opens it. */
public final class ImportWizard extends Wizard implements IImportWizard {
  private Optional<ImportPage> page = Optional.empty();

  @Override
  public void init(@Nullable IWorkbench workbench, @Nullable IStructuredSelection selection) {
    setWindowTitle("Import");
    page = Optional.of(new ImportPage(Selections.resources(selection)));
  }

  @Override
  public void addPages() {
    page.ifPresent(this::addPage);
  }

  @Override
  public boolean performFinish() {
    Optional<ImportResult> result = page.flatMap(ImportPage::result);
    if (result.isEmpty()) {
      return false;
    }
    IFile file = page.orElseThrow().destination();
    try {
      // The workspace may not know yet of a file that was made outside.
      file.refreshLocal(IResource.DEPTH_ZERO, null);
      if (file.exists()
          && !MessageDialog.openQuestion(
              getShell(),
              "Replace Model",
              "'" + file.getFullPath().makeRelative() + "' exists. Replace it?")) {
        return false;
      }
      write(file, result.get().text());
      IDE.openEditor(PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(), file);
      return true;
    } catch (CoreException e) {
      page.orElseThrow().setErrorMessage(e.getStatus().getMessage());
      return false;
    }
  }

  /** What is replaced stays in the local history. */
  private static void write(IFile file, String text) throws CoreException {
    InputStream content = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    if (file.exists()) {
      file.setContents(content, IResource.KEEP_HISTORY, null);
    } else {
      new ContainerGenerator(file.getParent().getFullPath()).generateContainer(null);
      file.create(content, IResource.NONE, null);
    }
    if (!StandardCharsets.UTF_8.name().equalsIgnoreCase(file.getCharset())) {
      file.setCharset(StandardCharsets.UTF_8.name(), null);
    }
  }
}
