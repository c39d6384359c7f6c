package org.allot.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.allot.optimizer.Optimizer;
import org.allot.optimizer.Options;
import org.allot.optimizer.Result;
import org.allot.optimizer.SearchEvent;
import org.allot.optimizer.Status;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Problem;
import org.allot.ui.answers.ExplainJob;
import org.allot.ui.optimize.Run;
import org.allot.ui.optimize.Wording;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.ui.progress.IProgressConstants;

/** Optimizes one model in the background, for the editor and the diagrams alike. */
public final class OptimizeJob extends Job {
  public static final Object FAMILY = new Object();

  private final IFile file;
  private final Problem problem;
  private final List<Allocation> starts;
  private final Consumer<Result> store;
  private final Options options = Preferences.options();
  private final Run run;

  private OptimizeJob(
      IFile file, Problem problem, List<Allocation> starts, Consumer<Result> store) {
    super("Optimizing " + file.getName());
    this.file = file;
    this.problem = problem;
    this.starts = starts;
    this.store = store;
    run = Run.begin(file, problem, options.method(), this);
    setProperty(
        IProgressConstants.ICON_PROPERTY, ImageDescriptor.createFromImage(Ui.icon("optimize")));
    addJobChangeListener(
        IJobChangeListener.onDone(
            event ->
                Ui.later(
                    () -> {
                      // Cancelled before it began, or failed.
                      if (run.isRunning()) {
                        run.end(
                            event.getResult().matches(IStatus.ERROR)
                                ? event.getResult().getMessage()
                                : "Cancelled.");
                      }
                    })));
  }

  /**
   * Starts with the preferences' options, unless the file is being optimized. Call it on the UI
   * thread.
   *
   * @param store called on the UI thread if there is an allocation and the user wants it
   */
  public static void start(
      IFile file, Problem problem, List<Allocation> starts, Consumer<Result> store) {
    Ui.showView(Ids.ALLOCATION_VIEW);
    if (Run.of(file).filter(Run::isRunning).isEmpty()) {
      new OptimizeJob(file, problem, starts, store).schedule();
    }
  }

  @Override
  public boolean belongsTo(@Nullable Object family) {
    return family == FAMILY;
  }

  @Override
  @NonNullByDefault({})
  protected IStatus run(IProgressMonitor monitor) {
    monitor.beginTask(getName(), IProgressMonitor.UNKNOWN);
    Result result;
    try {
      result =
          Optimizer.optimize(
              problem,
              options,
              starts,
              event -> {
                run.follow(event);
                if (event.kind() != SearchEvent.Kind.NODE) {
                  monitor.subTask(Wording.progress(event));
                }
              },
              monitor::isCanceled);
    } catch (RuntimeException | LinkageError e) {
      return org.eclipse.core.runtime.Status.error(
          "Cannot optimize " + file.getName() + ": " + e.getMessage(), e);
    }
    boolean cancelled = monitor.isCanceled();
    if (result.status() == Status.INFEASIBLE) {
      markInfeasible();
    }
    Ui.later(() -> conclude(result, cancelled));
    return org.eclipse.core.runtime.Status.OK_STATUS;
  }

  /** The verdict stands at once; finding its cause may take as long again. */
  private void markInfeasible() {
    String message = "Infeasible: no allocation meets every deadline and constraint";
    Markers.judge(
        file,
        problem,
        now -> {
          Ui.later(() -> ExplainJob.start(file, now));
          return List.of(
              new Markers.Verdict(
                  IMarker.SEVERITY_ERROR, message, now.nameRegion(now.model().orElseThrow())));
        });
  }

  private void conclude(Result result, boolean cancelled) {
    run.end(Wording.verdict(result, options, cancelled));
    if (result.best().isEmpty() || options.boundOnly()) {
      return;
    }
    Runnable accept =
        () -> {
          run.note("", Optional.empty());
          store.accept(result);
        };
    if (!cancelled || wantsBestSoFar(result)) {
      accept.run();
    } else {
      run.note("Not stored.", Optional.of(new Run.Offer("Store it", accept)));
    }
  }

  private boolean wantsBestSoFar(Result result) {
    String question =
        "Store the best allocation so far in "
            + file.getName()
            + "?\n\nEvery deadline holds in it. It has "
            + Wording.bounds(result.best().orElseThrow().cost(), result.lowerBound())
            + ".";
    return MessageDialog.open(
            MessageDialog.QUESTION,
            Ui.page().getWorkbenchWindow().getShell(),
            "Optimization Cancelled",
            question,
            SWT.SHEET,
            "&Store",
            "&Discard")
        == 0;
  }
}
