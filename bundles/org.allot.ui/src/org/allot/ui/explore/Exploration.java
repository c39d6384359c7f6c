package org.allot.ui.explore;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.allot.dsl.DspDocument;
import org.allot.dsl.text.TextEdit;
import org.allot.model.translation.StoredAllocation;
import org.allot.model.wording.Figures;
import org.allot.optimizer.Options;
import org.allot.optimizer.Status;
import org.allot.timing.problem.Allocation;
import org.allot.tradeoff.Front;
import org.allot.tradeoff.FrontPoint;
import org.allot.tradeoff.FrontWording;
import org.allot.tradeoff.PointStorage;
import org.allot.tradeoff.Tradeoff;
import org.allot.ui.Ids;
import org.allot.ui.Preferences;
import org.allot.ui.SearchJob;
import org.allot.ui.Ui;
import org.allot.ui.ViewNote;
import org.allot.ui.active.ActiveModel;
import org.allot.ui.active.ModelTracker;
import org.allot.ui.answers.ExplainJob;
import org.eclipse.core.runtime.IProgressMonitor;

/** The latest search for a front of a model. Only {@link #search} is off the UI thread. */
public final class Exploration extends SearchJob {
  private static final Map<ActiveModel, Exploration> LATEST = new HashMap<>();

  private final ActiveModel model;
  private final DspDocument document;
  private final Optional<StoredAllocation> origin;
  private final Options options;

  /** By the allocation of a point: what storing it has put into the text. */
  private final Map<Allocation, StoredAllocation> stored = new HashMap<>();

  private volatile Optional<Front> front = Optional.empty();
  private List<ViewNote> outcome = List.of();

  private Exploration(
      ActiveModel model, DspDocument document, Optional<String> origin, Options options) {
    super("Exploring", "explore", model.file(), options.timeLimit());
    this.model = model;
    this.document = document;
    this.origin = origin.flatMap(document.translation().orElseThrow()::allocation);
    this.options = options;
  }

  /**
   * Replaces the model's earlier exploration.
   *
   * @param origin the allocation to count moves from. Without it, or if the model has lost it, the
   *     front is over the reserve.
   */
  public static void start(ActiveModel model, Optional<String> origin) {
    model.whenValid(
        "explore trade-offs",
        document -> {
          Ui.showView(Ids.TRADEOFF_VIEW);
          LATEST.values().removeIf(old -> !old.isRunning() && !old.model.isOpen());
          Exploration next = new Exploration(model, document, origin, Preferences.options());
          Optional.ofNullable(LATEST.put(model, next)).ifPresent(Exploration::cancel);
          next.schedule();
          ModelTracker.changed(model.file());
        });
  }

  public static Optional<Exploration> of(ActiveModel model) {
    return Optional.ofNullable(LATEST.get(model));
  }

  /** The name of the allocation that moves are counted from; empty for the reserve. */
  public Optional<String> origin() {
    return origin.map(StoredAllocation::name);
  }

  public boolean isRunning() {
    return outcome.isEmpty();
  }

  @Override
  protected void search(IProgressMonitor monitor) {
    Consumer<Front> listener =
        known -> {
          front = Optional.of(known);
          monitor.subTask(new FrontWording(known).progress());
        };
    Front last =
        origin.isPresent()
            ? Tradeoff.overMoves(document, origin.get(), options, listener, monitor::isCanceled)
            : Tradeoff.overReserve(document, options, listener, monitor::isCanceled);
    front = Optional.of(last);
    FrontWording wording = new FrontWording(last);
    List<ViewNote> notes = new ArrayList<>();
    String verdict = Figures.capitalized(wording.verdict(options, monitor.isCanceled())) + ".";
    notes.add(
        last.status() == Status.INFEASIBLE
            ? ViewNote.of(verdict, "Explain", () -> ExplainJob.start(model))
            : ViewNote.of(verdict));
    wording.end().map(ViewNote::sentence).ifPresent(notes::add);
    Ui.later(() -> end(notes));
  }

  @Override
  protected void ended(String reason) {
    if (isRunning()) {
      end(List.of(ViewNote.of(reason)));
    }
  }

  private void end(List<ViewNote> notes) {
    outcome = notes;
    ModelTracker.changed(model.file());
  }

  /** A front says nothing of another problem, nor its moves of another allocation. */
  private boolean isAbout(DspDocument now) {
    return now.problem().equals(document.problem())
        && origin.stream().allMatch(from -> isIn(now, from));
  }

  private static boolean isIn(DspDocument now, StoredAllocation allocation) {
    return now.translation()
        .flatMap(all -> all.allocation(allocation.name()))
        .filter(same -> same.allocation().equals(allocation.allocation()))
        .isPresent();
  }

  /** What is known by now, unless the model has changed. */
  public Optional<Front> front(DspDocument now) {
    return front.filter(known -> isAbout(now));
  }

  /** How far the search has got, beside the model as it is now. */
  public List<ViewNote> notes(DspDocument now) {
    if (!isAbout(now)) {
      return List.of(
          ViewNote.of(
              "The model has changed since it was explored.",
              "Explore again",
              () -> start(model, origin())));
    }
    return isRunning()
        ? List.of(
            progress(front.map(known -> ": " + new FrontWording(known).progress()).orElse("")))
        : outcome;
  }

  /** A point's figures, and the offer to store it unless the model has it. */
  public ViewNote describe(DspDocument now, Front of, FrontPoint point) {
    FrontWording wording = new FrontWording(of);
    String figures =
        "%s (%s): %s."
            .formatted(
                Figures.capitalized(wording.describe(point)),
                wording.certainty(point),
                wording.hardware(point));
    return Optional.ofNullable(stored.get(point.analysis().allocation()))
        .filter(block -> isIn(now, block))
        .map(block -> ViewNote.of(figures + " Stored as allocation " + block.name() + "."))
        .orElseGet(() -> ViewNote.of(figures, "Store", () -> store(now, of, point)));
  }

  private void store(DspDocument now, Front of, FrontPoint point) {
    record Prepared(Optional<TextEdit> edit, StoredAllocation block) {}
    Ui.inBackground(
        () -> {
          PointStorage storage = PointStorage.of(now, of, List.of(point));
          DspDocument after =
              storage.edit().map(edit -> DspDocument.parse(edit.applyTo(now.text()))).orElse(now);
          return new Prepared(
              storage.edit(),
              after.translation().orElseThrow().allocation(storage.names().get(0)).orElseThrow());
        },
        prepared -> {
          if (prepared.edit().isEmpty()
              || model.editOrRefuse("Store a trade-off", now.text(), prepared.edit().get())) {
            stored.put(point.analysis().allocation(), prepared.block());
            ModelTracker.of(Ui.page()).chooseIn(model, prepared.block().name());
          }
        });
  }
}
