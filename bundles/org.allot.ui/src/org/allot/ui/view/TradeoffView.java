package org.allot.ui.view;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.allot.dsl.DspDocument;
import org.allot.model.wording.Figures;
import org.allot.report.drawing.FrontPicture;
import org.allot.report.picture.Element;
import org.allot.tradeoff.Front;
import org.allot.tradeoff.FrontPoint;
import org.allot.tradeoff.FrontWording;
import org.allot.ui.ViewNote;
import org.allot.ui.explore.Exploration;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** The front of the active model as a chart, and below it the allocation of one point. */
@NonNullByDefault({})
public final class TradeoffView extends ModelView {
  private static final int CHART_HEIGHT = 240;

  private Composite root;
  private Combo question;
  private NoteList progress;
  private PictureCanvas chart;
  private NoteList caveats;
  private Combo points;
  private NoteList figures;
  private ScrolledNotes changes;
  private AllocationCanvas allocation;

  /** By the items of {@link #question}. */
  private List<Optional<String>> origins = List.of();

  private Optional<Exploration> exploration = Optional.empty();
  private Optional<Front> front = Optional.empty();

  /** Points come and go during a search, so the choice is kept as a cost. */
  private long chosenCost;

  @Override
  void createControls(Composite parent) {
    root = Rows.column(parent);
    question = combo();
    question.addListener(
        SWT.Selection,
        event ->
            tracker()
                .active()
                .ifPresent(
                    model -> Exploration.start(model, origins.get(question.getSelectionIndex()))));
    // A turn of the wheel would throw a finished search away.
    question.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
    progress = new NoteList(root);
    caveats = new NoteList(root);
    chart = new PictureCanvas(root, SWT.NONE, this::choose);
    chart.fixHeight(CHART_HEIGHT);
    points = combo();
    points.addListener(
        SWT.Selection,
        event -> choose(new Element(Element.Kind.POINT, points.getSelectionIndex())));
    figures = new NoteList(root);
    changes = new ScrolledNotes(root, 0.15);
    allocation = new AllocationCanvas(root, tracker());
  }

  private Combo combo() {
    Composite row = new Composite(root, SWT.NONE);
    GridLayoutFactory.swtDefaults().margins(8, 4).applyTo(row);
    Rows.fill(row);
    Combo combo = new Combo(row, SWT.READ_ONLY);
    Rows.fill(combo);
    return combo;
  }

  private void choose(Element point) {
    front
        .map(Front::points)
        .filter(all -> point.index() < all.size())
        .ifPresent(all -> chosenCost = all.get(point.index()).cost());
    refresh();
  }

  @Override
  void refresh() {
    setContentDescription(subject().orElse(""));
    Optional<String> obstacle = obstacle();
    Optional<DspDocument> text = tracker().document().filter(any -> obstacle.isEmpty());
    Optional<Exploration> latest = tracker().active().flatMap(Exploration::of);
    if (!latest.equals(exploration)) {
      exploration = latest;
      chosenCost = 0;
    }
    Rows.setShown(question.getParent(), text.isPresent());
    text.ifPresent(this::showQuestions);
    progress.show(text.map(this::progress).orElseGet(() -> List.of(ViewNote.of(obstacle.get()))));
    front = text.flatMap(now -> latest.flatMap(known -> known.front(now)));
    caveats.show(
        front.map(known -> caveatNotes(new FrontWording(known).caveats())).orElse(List.of()));
    List<FrontPoint> all = front.map(Front::points).orElse(List.of());
    Rows.setShown(chart.control(), !all.isEmpty());
    Rows.setShown(points.getParent(), !all.isEmpty());
    if (all.isEmpty()) {
      chart.clear();
      figures.show(List.of());
      changes.show(List.of());
      allocation.show(Optional.empty());
    } else {
      showPoints(text.get(), front.get(), all);
    }
    root.layout(true, true);
    if (latest.filter(Exploration::isRunning).isPresent()) {
      refreshSoon();
    }
  }

  private List<ViewNote> progress(DspDocument text) {
    return exploration
        .map(known -> known.notes(text))
        .orElseGet(
            () ->
                List.of(
                    ViewNote.of(
                        "What does reserve cost, and how few tasks must move?",
                        "Explore",
                        () -> question.notifyListeners(SWT.Selection, null))));
  }

  private void showQuestions(DspDocument text) {
    origins =
        Stream.concat(
                Stream.of(Optional.<String>empty()),
                text.allocations().stream().map(stored -> Optional.of(stored.name())))
            .toList();
    Rows.show(
        question,
        origins.stream().map(FrontWording::title).toList(),
        Math.max(0, origins.indexOf(exploration.flatMap(Exploration::origin))));
  }

  private void showPoints(DspDocument text, Front known, List<FrontPoint> all) {
    int index = (int) Math.max(0, all.stream().filter(one -> one.cost() <= chosenCost).count() - 1);
    FrontPoint point = all.get(index);
    FrontWording wording = new FrontWording(known);
    chart.show(width -> FrontPicture.of(known, OptionalInt.of(index), width, CHART_HEIGHT));
    Rows.show(
        points, all.stream().map(wording::describe).map(Figures::capitalized).toList(), index);
    figures.show(List.of(exploration.orElseThrow().describe(text, known, point)));
    changes.show(
        point
            .changes()
            .flatMap(moves -> ViewNote.of(exploration.get().origin().orElseThrow(), moves))
            .stream()
            .toList());
    allocation.show(Optional.of(point.analysis()));
  }

  @Override
  public void setFocus() {
    root.setFocus();
  }
}
