package org.allot.ui.view;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.allot.dsl.DspDocument;
import org.allot.model.translation.StoredAllocation;
import org.allot.model.wording.Caveat;
import org.allot.model.wording.Standing;
import org.allot.model.wording.Verdict;
import org.allot.report.Trace;
import org.allot.report.drawing.ProgressPicture;
import org.allot.report.picture.Element;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.problem.Problem;
import org.allot.ui.ViewNote;
import org.allot.ui.active.ActiveModel;
import org.allot.ui.active.ModelTracker;
import org.allot.ui.answers.Diagnosis;
import org.allot.ui.optimize.OptimizeRun;
import org.eclipse.core.resources.IFile;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;

/**
 * Draws an allocation of the active model, or during a run the best one so far. Below it says what
 * the last run and the last explanation have found.
 */
@NonNullByDefault({})
public final class AllocationView extends ViewPart {
  private static final int TICK_MILLIS = 250;
  private static final int CHART_HEIGHT = 130;

  /** The Problems view has them all. */
  private static final int MAX_CAVEATS = 3;

  private final Runnable update = this::update;

  private Composite root;
  private Label heading;
  private Combo choice;
  private NoteList caveats;
  private PictureCanvas canvas;
  private NoteList legend;
  private ScrolledComposite scroller;
  private NoteList findings;
  private Label rule;
  private NoteList runNotes;
  private PictureCanvas chart;

  private ModelTracker tracker;
  private Optional<ActiveModel> subject = Optional.empty();
  private Optional<Analysis> drawn = Optional.empty();

  @Override
  public void createPartControl(Composite parent) {
    tracker = ModelTracker.of(getSite().getPage());
    root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
    GridDataFactory row = GridDataFactory.fillDefaults().grab(true, false);
    row.applyTo(createHeading());
    caveats = new NoteList(root);
    row.applyTo(caveats.control());
    canvas = new PictureCanvas(root, SWT.H_SCROLL | SWT.V_SCROLL, this::reveal);
    legend = new NoteList(root);
    row.applyTo(legend.control());
    rule = new Label(root, SWT.SEPARATOR | SWT.HORIZONTAL);
    row.applyTo(rule);
    runNotes = new NoteList(root);
    row.applyTo(runNotes.control());
    createFindings();
    // Equal hints share the height equally.
    GridDataFactory rest = GridDataFactory.fillDefaults().grab(true, true).hint(1, 1);
    rest.applyTo(canvas.control());
    rest.applyTo(scroller);
    chart = new PictureCanvas(root, SWT.NONE, element -> {});
    GridDataFactory.fillDefaults().hint(1, CHART_HEIGHT + 16).applyTo(chart.control());
    tracker.listeners().add(update);
    update();
  }

  private Control createHeading() {
    Composite top = new Composite(root, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(8, 6).applyTo(top);
    choice = new Combo(top, SWT.READ_ONLY);
    GridDataFactory.swtDefaults().applyTo(choice);
    choice.addListener(
        SWT.Selection,
        event -> subject.ifPresent(model -> tracker.chooseIn(model, choice.getText())));
    heading = new Label(top, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(1, SWT.DEFAULT)
        .applyTo(heading);
    return top;
  }

  private void createFindings() {
    scroller = new ScrolledComposite(root, SWT.V_SCROLL);
    findings = new NoteList(scroller);
    scroller.setContent(findings.control());
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.addListener(SWT.Resize, event -> fitFindings());
  }

  private void fitFindings() {
    scroller.setMinHeight(
        findings.control().computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
  }

  private void update() {
    if (root.isDisposed()) {
      return;
    }
    if (!tracker.active().equals(subject)) {
      subject = tracker.active();
      draw(Optional.empty());
    }
    setContentDescription(Headings.subject(tracker).orElse(""));
    Optional<DspDocument> text = tracker.document();
    Optional<IFile> file = subject.map(ActiveModel::file).filter(any -> text.isPresent());
    Optional<OptimizeRun> run = file.flatMap(OptimizeRun::of);
    Optional<Diagnosis> found = file.flatMap(known -> Diagnosis.of(known, text.get()));
    Optional<String> obstacle = Headings.obstacle(tracker);
    if (obstacle.isPresent()) {
      setShown(choice, false);
      say(obstacle.get() + (drawn.isPresent() ? " The picture is from before." : ""));
    } else {
      showAllocation(text.get(), run, found.filter(Diagnosis::isInfeasible).isPresent());
    }
    show(caveats, text.flatMap(DspDocument::problem).map(this::caveats).orElse(List.of()));
    List<ViewNote> notes = found.map(known -> known.notes(text.get())).orElse(List.of());
    findings.show(notes);
    setShown(scroller, !notes.isEmpty());
    setShown(canvas.control(), notes.isEmpty() || drawn.isPresent());
    show(
        legend, drawn.filter(any -> notes.isEmpty()).map(AllocationView::legend).orElse(List.of()));
    showRun(run, text);
    root.layout(true, true);
    fitFindings();
  }

  private void showAllocation(DspDocument text, Optional<OptimizeRun> run, boolean infeasible) {
    Problem problem = text.problem().orElseThrow();
    Optional<Analysis> best =
        run.filter(latest -> latest.isAbout(text)).flatMap(OptimizeRun::candidate);
    Optional<StoredAllocation> stored = tracker.allocation(text);
    String[] names = text.allocations().stream().map(StoredAllocation::name).toArray(String[]::new);
    setShown(choice, best.isEmpty() && names.length > 1);
    if (!Arrays.equals(names, choice.getItems())) {
      choice.setItems(names);
    }
    if (best.isPresent()) {
      say("Best so far: " + Standing.summary(best.get()));
      draw(best);
    } else if (stored.isPresent()) {
      choice.select(choice.indexOf(stored.get().name()));
      say((names.length > 1 ? "" : stored.get().name() + ": ") + Standing.summary(stored.get()));
      draw(stored.map(StoredAllocation::analysis));
    } else if (Verdict.isAboutBuses(problem)) {
      Analysis frames = Verdict.framesAlone(problem);
      say("The frames alone: " + Standing.of(frames).phrase(Caveat.of(frames)));
      draw(Optional.of(frames));
    } else {
      boolean idle = run.filter(OptimizeRun::isRunning).isEmpty();
      say(
          infeasible
              ? "No allocation exists."
              : "No allocation yet."
                  + (idle ? " \"Optimize allocation\" looks for the cheapest." : ""));
      draw(Optional.empty());
    }
  }

  private List<ViewNote> caveats(Problem problem) {
    List<Caveat> all = Caveat.of(problem, drawn);
    List<ViewNote> notes = new ArrayList<>();
    all.stream().limit(MAX_CAVEATS).forEach(one -> notes.add(ViewNote.of("Caveat: " + one.text())));
    if (all.size() > MAX_CAVEATS) {
      notes.add(ViewNote.more(all.size() - MAX_CAVEATS, "caveat"));
    }
    return notes;
  }

  private static List<ViewNote> legend(Analysis analysis) {
    return analysis.allocation().ecus().isEmpty()
        ? List.of()
        : List.of(ViewNote.of("A task's percentage is its worst response time over its deadline."));
  }

  private void showRun(Optional<OptimizeRun> run, Optional<DspDocument> text) {
    List<ViewNote> notes = run.map(latest -> latest.notes(text.get())).orElse(List.of());
    show(runNotes, notes);
    setShown(rule, !notes.isEmpty());
    Optional<OptimizeRun> charted =
        run.filter(latest -> latest.hasProgress() && latest.isAbout(text.get()))
            .filter(latest -> latest.isRunning() || !scroller.getVisible());
    setShown(chart.control(), charted.isPresent());
    charted.ifPresent(
        latest -> {
          Trace trace = latest.trace();
          Duration age = latest.age();
          boolean running = latest.isRunning();
          chart.show(
              width ->
                  running
                      ? ProgressPicture.of(trace, age, width, CHART_HEIGHT)
                      : ProgressPicture.of(trace, width, CHART_HEIGHT));
        });
    if (run.filter(OptimizeRun::isRunning).isPresent()) {
      root.getDisplay().timerExec(TICK_MILLIS, update);
    }
  }

  private static void show(NoteList list, List<ViewNote> notes) {
    list.show(notes);
    setShown(list.control(), !notes.isEmpty());
  }

  private void say(String text) {
    heading.setText(LegacyActionTools.escapeMnemonics(text));
  }

  private void draw(Optional<Analysis> analysis) {
    if (!analysis.equals(drawn)) {
      drawn = analysis;
      analysis.ifPresentOrElse(canvas::show, canvas::clear);
    }
  }

  private void reveal(Element element) {
    drawn.ifPresent(
        analysis ->
            subject.ifPresent(model -> model.reveal(text -> element.regionIn(text, analysis))));
  }

  static void setShown(Control control, boolean shown) {
    control.setVisible(shown);
    ((GridData) control.getLayoutData()).exclude = !shown;
  }

  @Override
  public void setFocus() {
    root.setFocus();
  }

  @Override
  public void dispose() {
    if (tracker != null) {
      tracker.listeners().remove(update);
    }
    super.dispose();
  }
}
