package org.allot.ui.product;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import org.allot.dsl.text.Names;
import org.allot.ui.Editors;
import org.allot.ui.Models;
import org.allot.ui.Ui;
import org.allot.ui.workspace.Projects;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** A small model that can be optimized as it is. */
@NonNullByDefault({})
public final class NewModelWizard extends BasicNewResourceWizard {
  private static final String MODEL =
      """
      system %s

      ecuType Small { cost 10 memory 256KiB }
      ecuType Large { cost 25 memory 1MiB }

      subsystem Main { maxEcus 3 }

      task Sense { period 10ms wcet Small: 4ms, Large: 2ms memory 64KiB }
      task Control { period 20ms wcet Small: 9ms, Large: 4ms memory 128KiB }
      """;

  private WizardNewFileCreationPage page;

  @Override
  public void addPages() {
    setWindowTitle("New Allot Model");
    page =
        new WizardNewFileCreationPage("file", folder()) {
          @Override
          protected InputStream getInitialContents() {
            String name = IPath.forPosix(getFileName()).removeFileExtension().toString();
            return new ByteArrayInputStream(
                MODEL.formatted(Names.quote(name)).getBytes(StandardCharsets.UTF_8));
          }
        };
    page.setTitle("Allot Model");
    page.setDescription("Create a .dsp file with a small model to start from.");
    page.setFileExtension(Models.EXTENSION);
    page.setFileName("model." + Models.EXTENSION);
    addPage(page);
  }

  /** A file needs a project, which a new user has not heard of. */
  private IStructuredSelection folder() {
    if (Adapters.of(getSelection().getFirstElement(), IResource.class).isPresent()) {
      return getSelection();
    }
    Optional<IProject> open =
        Arrays.stream(ResourcesPlugin.getWorkspace().getRoot().getProjects())
            .filter(IProject::isOpen)
            .findFirst();
    try {
      return new StructuredSelection(open.isPresent() ? open.get() : Projects.provide("Models"));
    } catch (CoreException e) {
      Ui.log(e);
      return StructuredSelection.EMPTY;
    }
  }

  @Override
  public boolean performFinish() {
    IFile file = page.createNewFile();
    if (file != null) {
      selectAndReveal(file);
      Editors.open(file);
    }
    return file != null;
  }
}
