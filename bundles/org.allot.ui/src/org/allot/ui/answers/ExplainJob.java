package org.allot.ui.answers;

import java.util.Optional;
import org.allot.dsl.DspDocument;
import org.allot.explain.Explainer;
import org.allot.optimizer.Options;
import org.allot.timing.problem.Problem;
import org.allot.ui.Ids;
import org.allot.ui.Markers;
import org.allot.ui.Preferences;
import org.allot.ui.Ui;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** Finds the statements of a model that conflict, or those that cost money. */
public final class ExplainJob extends Job {
  private final IFile file;
  private final DspDocument document;
  private final Findings findings;
  private final Options options = Preferences.options();

  private ExplainJob(IFile file, DspDocument document, boolean infeasible) {
    super("Explaining " + file.getName());
    this.file = file;
    this.document = document;
    findings = Findings.begin(file, document.problem().orElseThrow(), infeasible, this);
    addJobChangeListener(IJobChangeListener.onDone(event -> findings.end()));
  }

  /** Starts unless the same model is being explained. The document must have a problem. */
  static void start(IFile file, DspDocument document) {
    Ui.showView(Ids.ALLOCATION_VIEW);
    Optional<Findings> known = Findings.of(file, document);
    if (known.filter(Findings::isRunning).isEmpty()) {
      new ExplainJob(file, document, known.filter(Findings::isInfeasible).isPresent()).schedule();
    }
  }

  /** The verdict is marked at once; finding its cause may take as long again. */
  public static void startOnInfeasible(IFile file, DspDocument document) {
    new ExplainJob(file, document, true).schedule();
  }

  @Override
  public boolean belongsTo(@Nullable Object family) {
    return family == Ui.JOBS;
  }

  /** Cancelling shows what is known by then. */
  @Override
  @NonNullByDefault({})
  protected IStatus run(IProgressMonitor monitor) {
    monitor.beginTask(getName(), IProgressMonitor.UNKNOWN);
    Problem problem = document.problem().orElseThrow();
    Markers.judge(file, problem, findings::marks);
    try {
      findings.learn(Explainer.explain(document, options, monitor::subTask, monitor::isCanceled));
    } catch (RuntimeException | LinkageError e) {
      return Status.error("Cannot explain " + file.getName() + ": " + e.getMessage(), e);
    }
    Markers.validate(file);
    return Status.OK_STATUS;
  }
}
