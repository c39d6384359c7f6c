package org.allot.ui.answers;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.allot.dsl.DspDocument;
import org.allot.explain.Explanation;
import org.allot.timing.problem.Problem;
import org.allot.ui.Markers.Mark;
import org.allot.ui.Note;
import org.allot.ui.active.ModelTracker;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.jobs.Job;

/** What the latest explanation of a file has found, for as long as the model is the same. */
public final class Findings {
  private static final Map<IFile, Findings> LATEST = new ConcurrentHashMap<>();

  private final IFile file;
  private final Problem problem;
  private final boolean infeasible;
  private final Job job;
  private volatile boolean running = true;
  private volatile Optional<Explanation> explanation = Optional.empty();

  private Findings(IFile file, Problem problem, boolean infeasible, Job job) {
    this.file = file;
    this.problem = problem;
    this.infeasible = infeasible;
    this.job = job;
  }

  /** Cancels the explanation that it replaces. */
  static Findings begin(IFile file, Problem problem, boolean infeasible, Job job) {
    LATEST.values().removeIf(old -> !old.running && !old.file.exists());
    Findings findings = new Findings(file, problem, infeasible, job);
    Optional.ofNullable(LATEST.put(file, findings)).ifPresent(old -> old.job.cancel());
    ModelTracker.changed(file);
    return findings;
  }

  /** Empty if the text states another problem than was explained. */
  public static Optional<Findings> of(IFile file, DspDocument now) {
    return Optional.ofNullable(LATEST.get(file))
        .filter(findings -> now.problem().equals(Optional.of(findings.problem)));
  }

  void learn(Explanation found) {
    explanation = Optional.of(found);
  }

  void end() {
    running = false;
    ModelTracker.changed(file);
  }

  boolean isRunning() {
    return running;
  }

  /** Whether it is proven that the model has no allocation. */
  public boolean isInfeasible() {
    return infeasible || explanation.filter(Explanation.Conflict.class::isInstance).isPresent();
  }

  List<Mark> marks(DspDocument now) {
    List<Mark> found = explanation.map(known -> Verdicts.of(now, known)).orElse(List.of());
    return found.isEmpty() && infeasible
        ? List.of(
            new Mark(
                IMarker.SEVERITY_ERROR,
                "Infeasible: no allocation meets every deadline and constraint",
                now.nameRegion(now.model().orElseThrow())))
        : found;
  }

  /** The same for the Allocation view. */
  public List<Note> notes(DspDocument now) {
    if (running) {
      String work = infeasible ? "Looking for the cause..." : "Explaining...";
      return List.of(Note.of(work, "Cancel", job::cancel));
    }
    return marks(now).stream().map(mark -> Note.of(mark.message())).toList();
  }
}
