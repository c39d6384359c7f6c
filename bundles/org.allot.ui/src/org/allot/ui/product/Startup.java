package org.allot.ui.product;

import java.nio.file.Path;
import org.allot.ui.Editors;
import org.allot.ui.Ids;
import org.allot.ui.Preferences;
import org.allot.ui.Ui;
import org.allot.ui.workspace.Projects;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.TrayDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.osgi.service.prefs.BackingStoreException;

/** Notices changes from outside, and gives the standalone product something to show. */
@NonNullByDefault({})
public final class Startup implements IStartup {
  private static final String OPEN = "allot.open";
  private static final String WELCOMED = "welcomed";

  private final Job refresh = Ui.job("Looking for changed models", Startup::refresh);

  @Override
  public void earlyStartup() {
    Ui.later(
        () -> {
          // Whoever has pulled in a terminal comes back to a window.
          Display.getCurrent()
              .addFilter(
                  SWT.Activate,
                  event -> {
                    if (event.widget instanceof Shell shell && shell.getParent() == null) {
                      refresh.schedule(200);
                    }
                  });
          if (Boolean.getBoolean(Ids.STANDALONE)) {
            welcome();
            // The dialogs' help buttons would ask for topics that nobody has.
            TrayDialog.setDialogHelpAvailable(false);
          }
        });
  }

  private static void refresh() {
    for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
      try {
        if (project.isOpen()
            && project.hasNature(Ids.NATURE)
            && !project.isSynchronized(IResource.DEPTH_INFINITE)) {
          project.refreshLocal(IResource.DEPTH_INFINITE, null);
        }
      } catch (CoreException e) {
        Ui.log(e);
      }
    }
  }

  private static void welcome() {
    String named = System.getProperty(OPEN, "");
    try {
      if (!Preferences.store().getBoolean(WELCOMED)) {
        Preferences.store().setValue(WELCOMED, true);
        InstanceScope.INSTANCE.getNode(Ids.BUNDLE).flush();
        IFile example = Projects.addExamples(Projects.provide(Projects.EXAMPLES));
        // The default size is too small for an editor between two columns of views.
        Ui.page().getWorkbenchWindow().getShell().setMaximized(true);
        BasicNewResourceWizard.selectAndReveal(example, Ui.page().getWorkbenchWindow());
        if (named.isEmpty()) {
          Editors.open(example);
        }
      }
      if (!named.isEmpty()) {
        IFile file = Projects.fileAt(Path.of(named).toAbsolutePath().normalize().toUri());
        BasicNewResourceWizard.selectAndReveal(file, Ui.page().getWorkbenchWindow());
        IDE.openEditor(Ui.page(), file);
      }
    } catch (CoreException | BackingStoreException e) {
      Ui.fail("Cannot open " + (named.isEmpty() ? "the examples" : named), e);
    }
  }
}
