package org.allot.ui.optimize;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.allot.dsl.DspDocument;
import org.allot.model.wording.Verdict;
import org.allot.optimizer.Options;
import org.allot.optimizer.SearchEvent;
import org.allot.report.Trace;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.problem.Problem;
import org.allot.ui.SearchJob;
import org.allot.ui.ViewNote;
import org.allot.ui.active.ActiveModel;
import org.allot.ui.active.ModelTracker;
import org.eclipse.core.resources.IFile;

/** The latest run on a file. The solver's threads feed it; all else is for the UI thread. */
public final class OptimizeRun {
  private static final Map<IFile, OptimizeRun> LATEST = new HashMap<>();

  private final IFile file;
  private final Problem problem;

  private final SearchJob job;

  private final Trace trace;
  private volatile Optional<SearchEvent> latest = Optional.empty();
  private volatile Optional<Analysis> best = Optional.empty();
  private List<ViewNote> outcome = List.of();
  private boolean deciding;
  private Optional<ResultStorage> storage = Optional.empty();

  private OptimizeRun(IFile file, Problem problem, Options options, SearchJob job) {
    trace = new Trace(problem, options.method());

    this.file = file;
    this.problem = problem;
    this.job = job;
  }

  static OptimizeRun begin(IFile file, Problem problem, Options options, SearchJob job) {
    LATEST.values().removeIf(old -> !old.isRunning() && !new ActiveModel(old.file).isOpen());
    OptimizeRun run = new OptimizeRun(file, problem, options, job);
    LATEST.put(file, run);
    ModelTracker.changed(file);
    return run;
  }

  public static Optional<OptimizeRun> of(IFile file) {
    return Optional.ofNullable(LATEST.get(file));
  }

  void follow(SearchEvent event) {
    trace.on(event);
    latest = Optional.of(event);
    best = event.best().or(() -> best);
  }

  public Trace trace() {
    return trace;
  }

  /** The best allocation so far, for as long as the user has had no say on it. */
  public Optional<Analysis> candidate() {
    return best.filter(found -> isRunning() || deciding);
  }

  /** Whether a chart of the bounds has anything to tell. */
  public boolean hasProgress() {
    return isRunning() || best.isPresent();
  }

  /** What a run says is about the model that was optimized, and no other. */
  public boolean isAbout(DspDocument document) {
    return document.problem().equals(Optional.of(problem));
  }

  public Duration age() {
    return job.age();
  }

  public boolean isRunning() {
    return outcome.isEmpty();
  }

  void end(List<ViewNote> notes) {
    outcome = notes;
    ModelTracker.changed(file);
  }

  /** Keeps the result on show while the user is asked about it. */
  boolean ask(BooleanSupplier question) {
    deciding = true;
    try {
      return question.getAsBoolean();
    } finally {
      deciding = false;
      ModelTracker.changed(file);
    }
  }

  void keep(ResultStorage result) {
    storage = Optional.of(result);
    ModelTracker.changed(file);
  }

  /** What storing the result has changed, for as long as the model holds it. */
  public Optional<ViewNote> changes(DspDocument now) {
    return storage.flatMap(result -> result.changes(now));
  }

  /** What there is to say beside the model as it is now. */
  public List<ViewNote> notes(DspDocument now) {
    if (isRunning()) {
      String bounds =
          latest.map(event -> ": " + Verdict.bounds(problem, best, event.lowerBound())).orElse("");
      return List.of(job.progress((isAbout(now) ? "" : ", the model as it was") + bounds));
    }
    return Stream.concat(
            isAbout(now) ? outcome.stream() : Stream.empty(),
            storage.flatMap(result -> result.note(now)).stream())
        .toList();
  }
}
