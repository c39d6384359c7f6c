package org.allot.ui.answers;

import org.allot.dsl.DspDocument;
import org.allot.explain.Explainer;
import org.allot.explain.Explanation;
import org.allot.explain.wording.Wording;
import org.allot.optimizer.Options;
import org.allot.timing.problem.Problem;
import org.allot.ui.Editors;
import org.allot.ui.Ids;
import org.allot.ui.Markers;
import org.allot.ui.Preferences;
import org.allot.ui.Ui;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.views.markers.MarkerViewUtil;

/** Marks the statements of a model that conflict, or those that cost money. */
public final class ExplainJob extends Job {
  private static final int VIEW_DELAY_MILLIS = 1000;

  private final IFile file;
  private final DspDocument document;
  private final Options options = Preferences.options();

  private ExplainJob(IFile file, DspDocument document) {
    super("Explaining " + file.getName());
    this.file = file;
    this.document = document;
  }

  /** Starts unless the same model is being explained. The document must have a problem. */
  public static void start(IFile file, DspDocument document) {
    for (Job other : getJobManager().find(ExplainJob.class)) {
      if (other instanceof ExplainJob running && running.file.equals(file)) {
        if (running.document.problem().equals(document.problem())) {
          return;
        }
        running.cancel();
      }
    }
    new ExplainJob(file, document).schedule();
  }

  @Override
  public boolean belongsTo(@Nullable Object family) {
    return family == ExplainJob.class;
  }

  /** Cancelling marks what is known by then. */
  @Override
  @NonNullByDefault({})
  protected IStatus run(IProgressMonitor monitor) {
    monitor.beginTask(getName(), IProgressMonitor.UNKNOWN);
    Problem problem = document.problem().orElseThrow();
    Explanation explanation;
    try {
      explanation =
          Explainer.explain(
              problem, options, document.starts(), monitor::subTask, monitor::isCanceled);
    } catch (RuntimeException | LinkageError e) {
      return Status.error("Cannot explain " + file.getName() + ": " + e.getMessage(), e);
    }
    String outcome;
    if (explanation instanceof Explanation.Unknown) {
      outcome = Wording.UNKNOWN + ".";
    } else if (Markers.judge(file, problem, now -> Verdicts.of(now, explanation))) {
      outcome = "The explanation is in the Problems view.";
      Ui.later(this::showMarkers);
    } else {
      outcome = "Nothing is marked, because the model has changed since.";
    }
    Ui.later(() -> Editors.tell(file, outcome));
    return Status.OK_STATUS;
  }

  /** Selecting the markers unfolds their groups, once the view has caught up with them. */
  private void showMarkers() {
    Ui.showView(IPageLayout.ID_PROBLEM_VIEW);
    Display.getCurrent()
        .timerExec(
            VIEW_DELAY_MILLIS,
            () ->
                Ui.later(
                    () -> {
                      try {
                        if (file.isAccessible()) {
                          MarkerViewUtil.showMarkers(
                              Ui.page(),
                              file.findMarkers(Ids.VERDICT_MARKER, false, IResource.DEPTH_ZERO),
                              false);
                        }
                      } catch (CoreException e) {
                        Ui.log(e);
                      }
                    }));
  }
}
