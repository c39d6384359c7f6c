package org.allot.ui.optimize;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.allot.optimizer.Method;
import org.allot.optimizer.SearchEvent;
import org.allot.report.Trace;
import org.allot.timing.problem.Problem;
import org.allot.ui.Editors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.jobs.Job;

/** The latest run on a file. The solver's threads feed it; all else is for the UI thread. */
public final class Run {
  /** Something that the user may still do with the result. */
  public record Offer(String label, Runnable action) {}

  private static final Map<IFile, Run> LATEST = new HashMap<>();
  private static final List<Consumer<IFile>> LISTENERS = new CopyOnWriteArrayList<>();

  private final IFile file;
  private final Problem problem;
  private final Job job;
  private final long begun = System.nanoTime();
  private final Trace trace;
  private volatile Optional<SearchEvent> latest = Optional.empty();
  private String verdict = "";
  private String note = "";
  private Optional<Offer> offer = Optional.empty();

  private Run(IFile file, Problem problem, Method method, Job job) {
    trace = new Trace(method);
    this.file = file;
    this.problem = problem;
    this.job = job;
  }

  public static Run begin(IFile file, Problem problem, Method method, Job job) {
    LATEST.values().removeIf(old -> !old.isRunning() && Editors.find(old.file).isEmpty());
    Run run = new Run(file, problem, method, job);
    LATEST.put(file, run);
    run.changed();
    return run;
  }

  public static Optional<Run> of(IFile file) {
    return Optional.ofNullable(LATEST.get(file));
  }

  /** Those who are told when a run begins, ends or gets a note; not of its progress. */
  public static List<Consumer<IFile>> listeners() {
    return LISTENERS;
  }

  public void follow(SearchEvent event) {
    trace.on(event);
    latest = Optional.of(event);
  }

  public Trace trace() {
    return trace;
  }

  public Optional<SearchEvent> latest() {
    return latest;
  }

  public Problem problem() {
    return problem;
  }

  public Duration age() {
    return Duration.ofNanos(System.nanoTime() - begun);
  }

  public boolean isRunning() {
    return verdict.isEmpty();
  }

  public void end(String outcome) {
    verdict = outcome;
    changed();
  }

  /** Says what became of the result. */
  public void note(String text, Optional<Offer> next) {
    note = text;
    offer = next;
    changed();
  }

  public String describe() {
    return isRunning()
        ? "Optimizing for "
            + age().toSeconds()
            + " s"
            + latest().map(event -> ": " + Wording.progress(event)).orElse("")
            + "."
        : (verdict + " " + note).strip();
  }

  public Optional<Offer> offer() {
    return isRunning() ? Optional.of(new Offer("Cancel", job::cancel)) : offer;
  }

  private void changed() {
    Editors.tell(file, isRunning() ? "" : describe());
    LISTENERS.forEach(listener -> listener.accept(file));
  }
}
