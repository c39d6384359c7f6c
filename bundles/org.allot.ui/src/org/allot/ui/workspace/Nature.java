package org.allot.ui.workspace;

import java.util.Arrays;
import java.util.stream.Stream;
import org.allot.ui.Ids;
import org.allot.ui.Preferences;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Gives a project the {@link Builder}. */
@NonNullByDefault({})
public final class Nature implements IProjectNature {
  private IProject project;

  /** Adds the nature in the background, unless the preferences say not to. */
  public static void adopt(IProject project) {
    if (Preferences.store().getBoolean(Preferences.ADOPT_PROJECTS)) {
      Job job = Job.createSystem("Adding Allot's builder", (ICoreRunnable) monitor -> add(project));
      job.setRule(project.getWorkspace().getRoot());
      job.schedule();
    }
  }

  public static void add(IProject project) throws CoreException {
    if (project.isOpen()
        && !project.hasNature(Ids.NATURE)
        && !project.getFile(IProjectDescription.DESCRIPTION_FILE_NAME).isReadOnly()) {
      IProjectDescription description = project.getDescription();
      description.setNatureIds(
          Stream.concat(Arrays.stream(description.getNatureIds()), Stream.of(Ids.NATURE))
              .toArray(String[]::new));
      project.setDescription(description, null);
    }
  }

  @Override
  public void configure() throws CoreException {
    ICommand builder = project.getDescription().newCommand();
    builder.setBuilderName(Ids.BUILDER);
    setOwnBuilders(Stream.of(builder));
  }

  @Override
  public void deconfigure() throws CoreException {
    setOwnBuilders(Stream.empty());
    Builder.unmark(project);
  }

  private void setOwnBuilders(Stream<ICommand> own) throws CoreException {
    IProjectDescription description = project.getDescription();
    Stream<ICommand> others =
        Arrays.stream(description.getBuildSpec())
            .filter(command -> !command.getBuilderName().equals(Ids.BUILDER));
    description.setBuildSpec(Stream.concat(others, own).toArray(ICommand[]::new));
    project.setDescription(description, null);
  }

  @Override
  public IProject getProject() {
    return project;
  }

  @Override
  public void setProject(IProject value) {
    project = value;
  }
}
