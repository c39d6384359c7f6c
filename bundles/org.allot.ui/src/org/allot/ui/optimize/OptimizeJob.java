package org.allot.ui.optimize;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.allot.dsl.DspDocument;
import org.allot.explain.wording.MethodRefusal;
import org.allot.model.wording.Figures;
import org.allot.model.wording.Standing;
import org.allot.model.wording.Verdict;
import org.allot.optimizer.Method;
import org.allot.optimizer.Options;
import org.allot.optimizer.Result;
import org.allot.optimizer.SearchEvent;
import org.allot.optimizer.run.Optimizer;
import org.allot.report.Report;
import org.allot.timing.problem.Problem;
import org.allot.tradeoff.FrontWording;
import org.allot.tradeoff.Refinement;
import org.allot.ui.Ids;
import org.allot.ui.Preferences;
import org.allot.ui.SearchJob;
import org.allot.ui.Ui;
import org.allot.ui.ViewNote;
import org.allot.ui.active.ActiveModel;
import org.allot.ui.active.StatusLine;
import org.allot.ui.answers.ExplainJob;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.ui.progress.IProgressConstants;

/** Optimizes one model in the background, and hands the result to the user. */
public final class OptimizeJob extends SearchJob {
  private final ActiveModel model;
  private final DspDocument document;
  private final Problem problem;
  private final Options options;
  private final boolean roomiest = Preferences.store().getBoolean(Preferences.ROOMIEST);
  private final OptimizeRun run;

  private OptimizeJob(ActiveModel model, DspDocument document, Options options) {
    super("Optimizing", "optimize", model.file(), options.timeLimit());
    this.model = model;
    this.document = document;
    this.options = options;
    problem = document.problem().orElseThrow();
    run = OptimizeRun.begin(model.file(), problem, options, this);
    setProperty(
        IProgressConstants.ICON_PROPERTY, ImageDescriptor.createFromImage(Ui.icon("optimize")));
  }

  /** Starts with the preferences' options, unless the model is being optimized. */
  public static void start(ActiveModel model) {
    model.whenValid(
        "optimize",
        document -> {
          Ui.showView(Ids.ALLOCATION_VIEW);
          Options options = Preferences.options();
          Optional<MethodRefusal> refusal = MethodRefusal.of(document, options.method());
          if (OptimizeRun.of(model.file()).filter(OptimizeRun::isRunning).isPresent()) {
            return;
          }
          OptimizeJob job = new OptimizeJob(model, document, options);
          refusal.ifPresentOrElse(job::refuse, job::schedule);
        });
  }

  private void refuse(MethodRefusal refusal) {
    String line = model.isAheadOfText() ? "" : "Line " + refusal.region().line() + ": ";
    model.refuse(document, "optimize", refusal.message(), refusal.region());
    run.end(List.of(ViewNote.of(line + refusal.message() + ".", "Use auto", this::retryWithAuto)));
  }

  private void retryWithAuto() {
    Preferences.store().setValue(Preferences.METHOD, Method.AUTO.id());
    StatusLine.tell("The method is now auto.");
    start(model);
  }

  @Override
  protected void search(IProgressMonitor monitor) {
    Result result =
        Optimizer.optimize(
            problem,
            roomiest ? Refinement.leavingTime(options) : options,
            document.starts(),
            event -> {
              run.follow(event);
              if (event.kind() != SearchEvent.Kind.NODE) {
                monitor.subTask(Verdict.bounds(problem, event.best(), event.lowerBound()));
              }
            },
            monitor::isCanceled);
    monitor.subTask("choosing among the cheapest allocations");
    Refinement choice = refine(result, monitor::isCanceled);
    boolean cancelled = monitor.isCanceled();
    Ui.later(() -> conclude(choice, cancelled));
  }

  private Refinement refine(Result result, BooleanSupplier cancelled) {
    if (options.boundOnly()) {
      return new Refinement(result, Optional.empty(), Optional.empty());
    }
    return roomiest
        ? Refinement.roomiest(document, result, options, cancelled)
        : Refinement.quiet(document, result, options, cancelled);
  }

  @Override
  protected void ended(String reason) {
    if (run.isRunning()) {
      run.end(List.of(ViewNote.of(reason)));
    }
  }

  private void conclude(Refinement choice, boolean cancelled) {
    Result result = choice.result();
    Verdict verdict = Report.verdict(problem, result);
    List<String> phrases = new ArrayList<>();
    // The picture above it may be of another allocation.
    phrases.add("Last run: " + verdict.describe(Report.stop(result, options, cancelled)));
    choice.roomiest().map(FrontWording::roomiest).ifPresent(phrases::add);
    phrases.addAll(result.notes());
    run.end(phrases.stream().map(ViewNote::sentence).toList());
    if (verdict.infeasible()) {
      ExplainJob.startOnInfeasible(model.file(), document);
    } else if (result.best().isPresent()
        && !options.boundOnly()
        && !Verdict.isAboutBuses(problem)) {
      ResultStorage storage = new ResultStorage(model, document, choice);
      if (!cancelled || run.ask(() -> wantsBestSoFar(verdict))) {
        storage.offerToModel();
      }
      run.keep(storage);
    }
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
