package org.allot.ui.view;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.allot.dsl.DspDocument;
import org.allot.model.translation.StoredAllocation;
import org.allot.model.wording.Caveat;
import org.allot.model.wording.Standing;
import org.allot.model.wording.Verdict;
import org.allot.report.Trace;
import org.allot.report.drawing.ProgressPicture;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.problem.Problem;
import org.allot.ui.ViewNote;
import org.allot.ui.active.ActiveModel;
import org.allot.ui.answers.Diagnosis;
import org.allot.ui.optimize.OptimizeRun;
import org.eclipse.core.resources.IFile;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/**
 * Draws an allocation of the active model, or during a run the best one so far. Below it says what
 * the last run and the last explanation have found.
 */
@NonNullByDefault({})
public final class AllocationView extends ModelView {
  private static final int CHART_HEIGHT = 130;

  private Composite root;
  private Label heading;
  private Combo choice;
  private NoteList caveats;
  private AllocationCanvas canvas;
  private NoteList legend;
  private Label rule;
  private NoteList runNotes;
  private ScrolledNotes details;
  private PictureCanvas chart;
  private Optional<ActiveModel> followed = Optional.empty();

  @Override
  void createControls(Composite parent) {
    root = Rows.column(parent);
    createHeading();
    caveats = new NoteList(root);
    canvas = new AllocationCanvas(root, tracker());
    legend = new NoteList(root);
    rule = new Label(root, SWT.SEPARATOR | SWT.HORIZONTAL);
    Rows.fill(rule);
    runNotes = new NoteList(root);
    details = new ScrolledNotes(root, 0);
    chart = new PictureCanvas(root, SWT.NONE, element -> {});
    chart.fixHeight(CHART_HEIGHT);
  }

  private void createHeading() {
    Composite top = new Composite(root, SWT.NONE);
    Rows.fill(top);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(8, 6).applyTo(top);
    choice = new Combo(top, SWT.READ_ONLY);
    GridDataFactory.swtDefaults().applyTo(choice);
    choice.addListener(
        SWT.Selection,
        event -> followed.ifPresent(model -> tracker().chooseIn(model, choice.getText())));
    heading = new Label(top, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(1, SWT.DEFAULT)
        .applyTo(heading);
  }

  @Override
  void refresh() {
    if (!tracker().active().equals(followed) || followed.isEmpty()) {
      followed = tracker().active();
      canvas.show(Optional.empty());
    }
    setContentDescription(subject().orElse(""));
    Optional<DspDocument> text = tracker().document();
    Optional<IFile> file = followed.map(ActiveModel::file).filter(any -> text.isPresent());
    Optional<OptimizeRun> run = file.flatMap(OptimizeRun::of);
    Optional<Diagnosis> found = file.flatMap(known -> Diagnosis.of(known, text.get()));
    Optional<String> obstacle = obstacle();
    if (obstacle.isPresent()) {
      Rows.setShown(choice, false);
      say(obstacle.get() + (canvas.drawn().isPresent() ? " The picture is from before." : ""));
    } else {
      showAllocation(text.get(), run, found.filter(Diagnosis::isInfeasible).isPresent());
    }
    caveats.show(
        text.flatMap(DspDocument::problem)
            .map(problem -> caveatNotes(Caveat.of(problem, canvas.drawn())))
            .orElse(List.of()));
    legend.show(
        canvas.drawn().filter(drawn -> !drawn.allocation().ecus().isEmpty()).isPresent()
            ? List.of(
                ViewNote.of("A task's percentage is its worst response time over its deadline."))
            : List.of());
    showSearches(run, found, text);
    root.layout(true, true);
  }

  private void showAllocation(DspDocument text, Optional<OptimizeRun> run, boolean infeasible) {
    Problem problem = text.problem().orElseThrow();
    Optional<Analysis> best =
        run.filter(latest -> latest.isAbout(text)).flatMap(OptimizeRun::candidate);
    Optional<StoredAllocation> stored = tracker().allocation(text);
    List<String> names = text.allocations().stream().map(StoredAllocation::name).toList();
    Rows.setShown(choice, best.isEmpty() && names.size() > 1);
    if (best.isPresent()) {
      say("Best so far: " + Standing.summary(best.get()));
      canvas.show(best);
    } else if (stored.isPresent()) {
      Rows.show(choice, names, names.indexOf(stored.get().name()));
      say((names.size() > 1 ? "" : stored.get().name() + ": ") + Standing.summary(stored.get()));
      canvas.show(stored.map(StoredAllocation::analysis));
    } else if (Verdict.isAboutBuses(problem)) {
      Analysis frames = Verdict.framesAlone(problem);
      say("The frames alone: " + Standing.of(frames).phrase(Caveat.of(frames)));
      canvas.show(Optional.of(frames));
    } else if (infeasible) {
      say(Caveat.qualify("Infeasible", Caveat.of(problem, Optional.empty())) + ".");
      canvas.show(Optional.empty());
    } else {
      boolean idle = run.filter(OptimizeRun::isRunning).isEmpty();
      say("No allocation yet." + (idle ? " \"Optimize allocation\" looks for the cheapest." : ""));
      canvas.show(Optional.empty());
    }
  }

  /** Where there is a run or a diagnosis, there is a text. */
  private void showSearches(
      Optional<OptimizeRun> run, Optional<Diagnosis> found, Optional<DspDocument> text) {
    List<ViewNote> outcome = run.map(latest -> latest.notes(text.get())).orElse(List.of());
    List<ViewNote> more = new ArrayList<>();
    run.flatMap(latest -> latest.changes(text.get())).ifPresent(more::add);
    found.ifPresent(known -> more.addAll(known.notes(text.get())));
    runNotes.show(outcome);
    details.setShare(canvas.drawn().isEmpty() ? 0.8 : found.isPresent() ? 0.45 : 0.2);
    details.show(more);
    Rows.setShown(rule, !outcome.isEmpty() || !more.isEmpty());
    Optional<OptimizeRun> charted =
        run.filter(latest -> latest.hasProgress() && latest.isAbout(text.get()))
            .filter(latest -> latest.isRunning() || more.isEmpty());
    Rows.setShown(chart.control(), charted.isPresent());
    charted.ifPresent(this::chart);
    if (run.filter(OptimizeRun::isRunning).isPresent()
        || found.filter(Diagnosis::isRunning).isPresent()) {
      refreshSoon();
    }
  }

  private void chart(OptimizeRun run) {
    Trace trace = run.trace();
    Duration age = run.age();
    chart.show(
        run.isRunning()
            ? width -> ProgressPicture.of(trace, age, width, CHART_HEIGHT)
            : width -> ProgressPicture.of(trace, width, CHART_HEIGHT));
  }

  private void say(String text) {
    heading.setText(LegacyActionTools.escapeMnemonics(text));
  }

  @Override
  public void setFocus() {
    root.setFocus();
  }
}
