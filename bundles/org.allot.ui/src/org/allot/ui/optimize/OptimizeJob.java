package org.allot.ui.optimize;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.allot.dsl.DspDocument;
import org.allot.explain.wording.MethodRefusal;
import org.allot.model.wording.Figures;
import org.allot.model.wording.Standing;
import org.allot.model.wording.Verdict;
import org.allot.optimizer.Method;
import org.allot.optimizer.Optimizer;
import org.allot.optimizer.Options;
import org.allot.optimizer.Result;
import org.allot.optimizer.SearchEvent;
import org.allot.optimizer.Status;
import org.allot.timing.problem.Problem;
import org.allot.ui.Ids;
import org.allot.ui.Note;
import org.allot.ui.Preferences;
import org.allot.ui.Ui;
import org.allot.ui.active.ActiveModel;
import org.allot.ui.active.StatusLine;
import org.allot.ui.answers.ExplainJob;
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

/** Optimizes one model in the background, and hands the result to the user. */
public final class OptimizeJob extends Job {
  private final ActiveModel model;
  private final DspDocument document;
  private final Problem problem;
  private final Options options;
  private final Run run;

  private OptimizeJob(ActiveModel model, DspDocument document, Options options) {
    super("Optimizing " + model.file().getName());
    this.model = model;
    this.document = document;
    this.options = options;
    problem = document.problem().orElseThrow();
    run = Run.begin(model.file(), problem, options, this);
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
                            List.of(
                                Note.of(
                                    event.getResult().matches(IStatus.ERROR)
                                        ? event.getResult().getMessage()
                                        : "Cancelled.")));
                      }
                    })));
  }

  /** Starts with the preferences' options, unless the model is being optimized. */
  public static void start(ActiveModel model) {
    model.whenValid(
        "optimize",
        document -> {
          Ui.showView(Ids.ALLOCATION_VIEW);
          Options options = Preferences.options();
          Optional<MethodRefusal> refusal = MethodRefusal.of(document, options.method());
          if (Run.of(model.file()).filter(Run::isRunning).isPresent()) {
            return;
          }
          OptimizeJob job = new OptimizeJob(model, document, options);
          refusal.ifPresentOrElse(job::refuse, job::schedule);
        });
  }

  private void refuse(MethodRefusal refusal) {
    String line = model.isAheadOfText() ? "" : "Line " + refusal.region().line() + ": ";
    model.refuse(document, "optimize", refusal.message(), refusal.region());
    run.end(List.of(Note.of(line + refusal.message() + ".", "Use auto", this::retryWithAuto)));
  }

  private void retryWithAuto() {
    Preferences.store().setValue(Preferences.METHOD, Method.AUTO.id());
    StatusLine.tell("The method is now auto.");
    start(model);
  }

  @Override
  public boolean belongsTo(@Nullable Object family) {
    return family == Ui.JOBS;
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
              document.starts(),
              event -> {
                run.follow(event);
                if (event.kind() != SearchEvent.Kind.NODE) {
                  monitor.subTask(Verdict.bounds(problem, event.best(), event.lowerBound()));
                }
              },
              monitor::isCanceled);
    } catch (RuntimeException | LinkageError e) {
      return org.eclipse.core.runtime.Status.error(
          "Cannot optimize " + model.file().getName() + ": " + e.getMessage(), e);
    }
    boolean cancelled = monitor.isCanceled();
    Ui.later(() -> conclude(result, cancelled));
    return org.eclipse.core.runtime.Status.OK_STATUS;
  }

  private void conclude(Result result, boolean cancelled) {
    Verdict verdict =
        new Verdict(
            problem,
            result.best(),
            result.lowerBound(),
            result.status() == Status.INFEASIBLE,
            result.elapsed());
    run.end(
        Stream.concat(Stream.of(verdict.describe(stop(result, cancelled))), result.notes().stream())
            .map(sentence -> Note.of(Figures.capitalized(sentence) + "."))
            .toList());
    if (verdict.infeasible()) {
      ExplainJob.startOnInfeasible(model.file(), document);
    } else if (result.best().isPresent()
        && !options.boundOnly()
        && !Verdict.isAboutBuses(problem)) {
      Storing storing = new Storing(model, document, result.best().get().allocation());
      if (!cancelled || run.ask(() -> wantsBestSoFar(verdict))) {
        storing.offerToModel();
      }
      run.keep(storing);
    }
  }

  private Verdict.Stop stop(Result result, boolean cancelled) {
    if (cancelled) {
      return Verdict.Stop.INTERRUPTED;
    } else if (result.elapsed().compareTo(options.timeLimit()) >= 0) {
      return Verdict.Stop.TIME_LIMIT;
    }
    return options.gap() > 0 && result.best().isPresent()
        ? Verdict.Stop.GAP
        : Verdict.Stop.METHOD_ENDED;
  }

  private boolean wantsBestSoFar(Verdict verdict) {
    String question =
        "Store the best allocation so far in %s?\n\n%s: %s."
            .formatted(
                model.file().getName(),
                Figures.capitalized(Standing.VALID.phrase(verdict.caveats())),
                Verdict.bounds(problem, verdict.best(), verdict.lowerBound()));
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
