package org.allot.ui;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** Work on a model that may call the solver. The user sees it, and can cancel it. */
public abstract class SearchJob extends Job {
  private final String failure;

  /**
   * Names the job and its failure, each up to the file's name.
   *
   * @param activity such as "Explaining"
   * @param verb such as "explain"
   */
  protected SearchJob(String activity, String verb, IFile file) {
    super(activity + " " + file.getName());
    failure = "Cannot " + verb + " " + file.getName() + ": ";
  }

  protected abstract void search(IProgressMonitor monitor) throws CoreException;

  @Override
  @NonNullByDefault({})
  protected final IStatus run(IProgressMonitor monitor) {
    monitor.beginTask(getName(), IProgressMonitor.UNKNOWN);
    try {
      search(monitor);
      return Status.OK_STATUS;
    } catch (CoreException | RuntimeException | LinkageError e) {
      return Status.error(failure + e.getMessage(), e);
    }
  }

  /** What to say of a job that has ended without a result. */
  protected static String describeEnd(IStatus result) {
    return result.matches(IStatus.ERROR) ? result.getMessage() : "Cancelled.";
  }

  @Override
  public final boolean belongsTo(@Nullable Object family) {
    return family == Ui.JOBS;
  }
}
