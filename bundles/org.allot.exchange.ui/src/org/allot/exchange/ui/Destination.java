package org.allot.exchange.ui;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.allot.exchange.ImportRequest;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.ContainerSelectionDialog;

/** The new model's place in the workspace. It follows the first source until the user edits it. */
final class Destination {
  private static final String EXTENSION = "dsp";

  private final IWorkspace workspace = ResourcesPlugin.getWorkspace();
  private final IPath folder;
  private final SuggestedText suggested;
  private final Text path;

  Destination(Composite page, List<IResource> selected, Runnable changed) {
    folder =
        Stream.concat(selected.stream(), Arrays.stream(workspace.getRoot().getProjects()))
            .filter(resource -> resource.isAccessible() && resource.getType() != IResource.ROOT)
            .map(
                resource ->
                    (resource instanceof IFile ? resource.getParent() : resource).getFullPath())
            .findFirst()
            .orElse(workspace.getRoot().getFullPath().append("Imported"));
    suggested = new SuggestedText(page, "&New model:", "project/folder/model.dsp", changed);
    path = suggested.field();
    Fields.button(page, "Br&owse...", this::browse);
  }

  void suggestFor(Path source) {
    suggested.suggest(
        folder.makeRelative()
            + "/"
            + ImportRequest.systemName(String.valueOf(source.getFileName()))
            + "."
            + EXTENSION);
  }

  /** Its project and folders need not exist. */
  IFile file() {
    IPath full = workspace.getRoot().getFullPath().append(path.getText().strip());
    if (full.segmentCount() < 2 || !EXTENSION.equals(full.getFileExtension())) {
      throw new InvalidField("Name the new model as project/model.dsp.");
    }
    IStatus validity = workspace.validatePath(full.toString(), IResource.FILE);
    if (!validity.isOK()) {
      throw new InvalidField(validity.getMessage());
    }
    IFile file = workspace.getRoot().getFile(full);
    if (file.getProject().exists() && !file.getProject().isOpen()) {
      throw new InvalidField("The project '" + file.getProject().getName() + "' is closed.");
    }
    return file;
  }

  private void browse() {
    ContainerSelectionDialog dialog =
        new ContainerSelectionDialog(
            path.getShell(), null, false, "Choose the folder of the new model:");
    dialog.showClosedProjects(false);
    if (dialog.open() == Window.OK
        && dialog.getResult().length == 1
        && dialog.getResult()[0] instanceof IPath chosen) {
      String name = path.getText().substring(path.getText().lastIndexOf('/') + 1);
      path.setText(chosen.makeRelative() + "/" + (name.isBlank() ? "model." + EXTENSION : name));
    }
  }
}
