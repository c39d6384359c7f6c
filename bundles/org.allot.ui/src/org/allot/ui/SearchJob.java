package org.allot.ui;

import java.time.Duration;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** Work on a model that may call the solver. The user sees it, and can cancel it. */
public abstract class SearchJob extends Job {
  private final String activity;
  private final String failure;
  private final Duration timeLimit;
  private final long begun = System.nanoTime();

  /**
   * Names the job and its failure, each up to the file's name.
   *
   * @param activity such as "Explaining"
   * @param verb such as "explain"
   */
  protected SearchJob(String activity, String verb, IFile file, Duration timeLimit) {
    super(activity + " " + file.getName());
    failure = "Cannot " + verb + " " + file.getName() + ": ";
    this.activity = activity;
    this.timeLimit = timeLimit;
    addJobChangeListener(
        IJobChangeListener.onDone(
            event -> {
              IStatus result = event.getResult();
              Ui.later(
                  () -> ended(result.matches(IStatus.ERROR) ? result.getMessage() : "Cancelled."));
            }));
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

  /**
   * Called last, on the UI thread, however the job has ended.
   *
   * @param reason what to say if it has failed, or was cancelled before it had a result
   */
  protected abstract void ended(String reason);

  public final Duration age() {
    return Duration.ofNanos(System.nanoTime() - begun);
  }

  /** "Optimizing for 3 of at most 60 s" and the detail, with a button that cancels. */
  public final ViewNote progress(String detail) {
    return ViewNote.of(
        "%s for %s of at most %s s%s."
            .formatted(activity, age().toSeconds(), timeLimit.toSeconds(), detail),
        "Cancel",
        this::cancel);
  }

  @Override
  public final boolean belongsTo(@Nullable Object family) {
    return family == Ui.JOBS;
  }
}
