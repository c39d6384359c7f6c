package org.allot.ui.product;

import org.allot.ui.Editors;
import org.allot.ui.workspace.Projects;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** A project with the examples. */
@NonNullByDefault({})
public final class ExamplesWizard extends BasicNewResourceWizard {
  private WizardNewProjectCreationPage page;

  @Override
  public void addPages() {
    setWindowTitle("New Allot Examples");
    String name = Projects.EXAMPLES;
    for (int i = 2; ResourcesPlugin.getWorkspace().getRoot().getProject(name).exists(); i++) {
      name = Projects.EXAMPLES + " " + i;
    }
    page = new WizardNewProjectCreationPage("project");
    page.setTitle("Allot Examples");
    page.setDescription("Create a project with a lane assistant and the ViDAs models.");
    page.setInitialProjectName(name);
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    try {
      IProjectDescription description =
          ResourcesPlugin.getWorkspace().newProjectDescription(page.getProjectName());
      description.setLocationURI(page.useDefaults() ? null : page.getLocationURI());
      page.getProjectHandle().create(description, null);
      IFile first = Projects.addExamples(Projects.provide(page.getProjectName()));
      selectAndReveal(first);
      Editors.open(first);
      return true;
    } catch (CoreException e) {
      page.setErrorMessage(e.getMessage());
      return false;
    }
  }
}
