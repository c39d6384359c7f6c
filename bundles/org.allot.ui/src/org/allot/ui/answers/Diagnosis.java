package org.allot.ui.answers;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.allot.dsl.DspDocument;
import org.allot.explain.Explanation;
import org.allot.explain.wording.Quote;
import org.allot.explain.wording.Remedy;
import org.allot.explain.wording.Wording;
import org.allot.timing.problem.Problem;
import org.allot.ui.Markers.Mark;
import org.allot.ui.Offer;
import org.allot.ui.ViewNote;
import org.allot.ui.active.ActiveModel;
import org.allot.ui.active.ModelTracker;
import org.allot.ui.active.StatusLine;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.jobs.Job;

/** What the latest explanation of a file has found, for as long as the model is the same. */
public final class Diagnosis {
  private static final Map<IFile, Diagnosis> LATEST = new ConcurrentHashMap<>();

  /** The Problems view has the rest. */
  private static final int MAX_ROWS = 12;

  private record Fixes(DspDocument text, List<RemedyFix> all) {}

  private final IFile file;
  private final Problem problem;
  private final boolean infeasible;
  private final Job job;
  private volatile boolean running = true;
  private volatile Optional<Explanation> explanation = Optional.empty();
  private volatile Optional<Fixes> fixes = Optional.empty();

  private Diagnosis(IFile file, Problem problem, boolean infeasible, Job job) {
    this.file = file;
    this.problem = problem;
    this.infeasible = infeasible;
    this.job = job;
  }

  /** Cancels the explanation that it replaces. */
  static Diagnosis begin(IFile file, Problem problem, boolean infeasible, Job job) {
    LATEST.values().removeIf(old -> !old.running && !old.file.exists());
    Diagnosis diagnosis = new Diagnosis(file, problem, infeasible, job);
    Optional.ofNullable(LATEST.put(file, diagnosis)).ifPresent(old -> old.job.cancel());
    ModelTracker.changed(file);
    return diagnosis;
  }

  /** Empty if the text states another problem than was explained. */
  public static Optional<Diagnosis> of(IFile file, DspDocument now) {
    return Optional.ofNullable(LATEST.get(file))
        .filter(diagnosis -> now.problem().equals(Optional.of(diagnosis.problem)));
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
    return infeasible || conflict().isPresent();
  }

  private Optional<Explanation.Conflict> conflict() {
    return explanation
        .filter(Explanation.Conflict.class::isInstance)
        .map(Explanation.Conflict.class::cast);
  }

  /** The remedies of the conflict, as edits of a text that has the explained problem. */
  public List<RemedyFix> fixes(DspDocument now) {
    Optional<Explanation.Conflict> conflict = conflict();
    if (conflict.isEmpty()) {
      return List.of();
    }
    Fixes known =
        fixes
            .filter(last -> last.text() == now)
            .orElseGet(
                () ->
                    new Fixes(
                        now,
                        new Wording(now)
                            .remedies(conflict.get()).stream()
                                .map(remedy -> fix(now, remedy))
                                .toList()));
    fixes = Optional.of(known);
    return known.all();
  }

  public static boolean isRemedy(IMarker marker) {
    return marker.getAttribute(IMarker.MESSAGE, "").startsWith(DiagnosisMarks.REMEDY);
  }

  private RemedyFix fix(DspDocument text, Remedy remedy) {
    return new RemedyFix(
        remedy.label(),
        DiagnosisMarks.remedy(remedy),
        () -> {
          try {
            if (!new ActiveModel(file).edit(remedy.label(), text.text(), List.of(remedy.edit()))) {
              StatusLine.refuse(file, "Nothing was applied, because the model has just changed");
            }
          } catch (IOException e) {
            StatusLine.refuse(file, "Cannot apply the remedy: " + e.getMessage());
          }
        });
  }

  List<Mark> marks(DspDocument now) {
    DiagnosisMarks placed = new DiagnosisMarks(now);
    List<Mark> marks = new ArrayList<>();
    if (conflict().isPresent()) {
      marks.addAll(placed.conflict(conflict().get()));
      fixes(now).forEach(fix -> marks.add(fix.mark()));
    } else if (infeasible) {
      marks.add(placed.infeasible("no allocation meets every deadline and constraint"));
    }
    marks.addAll(remarks(placed));
    return marks;
  }

  /** All but the conflict and its remedies. */
  private List<Mark> remarks(DiagnosisMarks placed) {
    List<Mark> marks = new ArrayList<>(isInfeasible() ? placed.warnings() : List.of());
    explanation.ifPresent(
        found -> {
          if (found instanceof Explanation.Costs costs) {
            marks.addAll(placed.costs(costs));
          } else if (found instanceof Explanation.Unknown) {
            marks.add(placed.advice(infeasible ? "No cause was found in time" : Wording.UNKNOWN));
          } else if (found instanceof Explanation.Conflict conflict
              && !conflict.repairsComplete()) {
            marks.add(placed.advice("The search ended before every remedy was tried"));
          }
        });
    return marks;
  }

  /** What the Allocation view says. */
  public List<ViewNote> notes(DspDocument now) {
    if (running) {
      String work = infeasible ? "Looking for the cause..." : "Explaining...";
      return List.of(ViewNote.of(work, "Cancel", job::cancel));
    }
    DiagnosisMarks placed = new DiagnosisMarks(now);
    List<ViewNote> notes = new ArrayList<>();
    conflict().ifPresent(found -> notes.add(ViewNote.of(listing(found, placed.statements(found)))));
    for (RemedyFix fix : fixes(now)) {
      notes.add(
          ViewNote.of(fix.mark().message() + ".", new Offer("Apply", fix.label(), fix.apply())));
    }
    List<Mark> remarks = remarks(placed);
    remarks.stream().limit(MAX_ROWS).forEach(mark -> notes.add(ViewNote.of(mark.message() + ".")));
    if (remarks.size() > MAX_ROWS) {
      notes.add(ViewNote.more(remarks.size() - MAX_ROWS, "remark"));
    }
    return notes;
  }

  private String listing(Explanation.Conflict conflict, List<Quote> quotes) {
    boolean hasLines = !new ActiveModel(file).isAheadOfText();
    StringBuilder text = new StringBuilder(Wording.headline(conflict)).append(':');
    for (Quote quote : quotes.subList(0, Math.min(quotes.size(), MAX_ROWS))) {
      text.append("\n  \u2022 ").append(quote.text());
      text.append(hasLines ? " (line " + quote.region().line() + ")" : "");
    }
    if (quotes.size() > MAX_ROWS) {
      text.append("\n  \u2022 and ").append(quotes.size() - MAX_ROWS).append(" more");
    }
    return text.append('\n').append(Wording.minimality(conflict)).append('.').toString();
  }
}
