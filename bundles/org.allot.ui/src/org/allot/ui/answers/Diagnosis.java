package org.allot.ui.answers;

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
import org.allot.ui.SearchJob;
import org.allot.ui.ViewNote;
import org.allot.ui.active.ActiveModel;
import org.allot.ui.active.ModelTracker;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;

/** What the latest explanation of a file has found, for as long as the model is the same. */
public final class Diagnosis {
  private static final Map<IFile, Diagnosis> LATEST = new ConcurrentHashMap<>();

  /** The Problems view has the rest. */
  private static final int MAX_REMARKS = 12;

  private record Fixes(DspDocument text, List<RemedyFix> all) {}

  private final IFile file;
  private final Problem problem;
  private final boolean infeasible;
  private final SearchJob job;
  private volatile boolean running = true;
  private volatile Optional<Explanation> explanation = Optional.empty();
  private volatile Optional<Fixes> fixes = Optional.empty();

  private Diagnosis(IFile file, Problem problem, boolean infeasible, SearchJob job) {
    this.file = file;
    this.problem = problem;
    this.infeasible = infeasible;
    this.job = job;
  }

  /** Cancels the explanation that it replaces. */
  static Diagnosis begin(IFile file, Problem problem, boolean infeasible, SearchJob job) {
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

  public boolean isRunning() {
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
        () -> new ActiveModel(file).editOrRefuse(remedy.label(), text.text(), remedy.edit()));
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
      return List.of(job.progress(infeasible ? ": looking for the cause" : ""));
    }
    DiagnosisMarks placed = new DiagnosisMarks(now);
    List<ViewNote> notes = new ArrayList<>();
    conflict().ifPresent(found -> notes.add(ViewNote.of(listing(found, placed.statements(found)))));
    for (RemedyFix fix : fixes(now)) {
      notes.add(
          ViewNote.of(fix.mark().message() + ".", new Offer("Apply", fix.label(), fix.apply())));
    }
    List<ViewNote> remarks =
        remarks(placed).stream().map(mark -> ViewNote.of(mark.message() + ".")).toList();
    notes.addAll(ViewNote.first(MAX_REMARKS, "remark", remarks));
    return notes;
  }

  private String listing(Explanation.Conflict conflict, List<Quote> quotes) {
    boolean hasLines = !new ActiveModel(file).isAheadOfText();
    List<String> lines =
        quotes.stream()
            .map(quote -> quote.text() + (hasLines ? " (line " + quote.region().line() + ")" : ""))
            .toList();
    return ViewNote.bullets(Wording.headline(conflict) + ":", lines)
        + "\n"
        + Wording.minimality(conflict)
        + ".";
  }
}
