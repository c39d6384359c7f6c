package org.allot.exchange.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.allot.exchange.ExportResult;
import org.allot.exchange.draft.ImportException;
import org.allot.ui.Ui;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IWorkbench;

/** Writes an allocation as a table, or into a copy of its Amalthea model. */
public final class ExportWizard extends Wizard implements IExportWizard {
  private Optional<ExportPage> page = Optional.empty();

  @Override
  public void init(@Nullable IWorkbench workbench, @Nullable IStructuredSelection selection) {
    setWindowTitle("Export");
    page = Optional.of(new ExportPage(Selections.resources(selection)));
  }

  @Override
  public void addPages() {
    page.ifPresent(this::addPage);
  }

  @Override
  public boolean performFinish() {
    Optional<ExportResult> result = page.flatMap(ExportPage::result);
    if (result.isEmpty()) {
      return false;
    }
    Path target = page.orElseThrow().target();
    List<String> taken =
        result.get().paths(target).stream()
            .filter(Files::isRegularFile)
            .map(Path::toString)
            .toList();
    if (!taken.isEmpty()
        && !MessageDialog.openQuestion(
            getShell(), "Replace Files", "Replace what exists?\n\n" + String.join("\n", taken))) {
      return false;
    }
    try {
      result.get().write(target, !taken.isEmpty());
    } catch (ImportException refusal) {
      page.orElseThrow().refuse(refusal);
      return false;
    }
    refresh(target);
    return true;
  }

  /** The workspace does not notice by itself what was written into it. */
  private static void refresh(Path target) {
    try {
      for (IContainer folder :
          ResourcesPlugin.getWorkspace()
              .getRoot()
              .findContainersForLocationURI(target.resolveSibling(".").normalize().toUri())) {
        folder.refreshLocal(IResource.DEPTH_INFINITE, null);
      }
    } catch (CoreException e) {
      Ui.log(e);
    }
  }
}
