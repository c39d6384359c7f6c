package org.allot.ui.view;

import java.util.List;
import java.util.Optional;
import org.allot.model.wording.Caveat;
import org.allot.ui.Ui;
import org.allot.ui.ViewNote;
import org.allot.ui.active.ActiveModel;
import org.allot.ui.active.ModelTracker;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;

/** A view of the active model, which is refreshed whenever that or what is known of it changes. */
@NonNullByDefault({})
abstract class ModelView extends ViewPart {
  private static final int TICK_MILLIS = 250;

  /** The Problems view has those of the model. */
  private static final int MAX_CAVEATS = 3;

  private final Runnable listener = this::refreshIfOpen;
  private ModelTracker tracker;
  private Composite frame;

  abstract void createControls(Composite parent);

  abstract void refresh();

  @Override
  public final void createPartControl(Composite parent) {
    frame = parent;
    tracker = ModelTracker.of(getSite().getPage());
    createControls(parent);
    tracker.listeners().add(listener);
    parent.addDisposeListener(event -> tracker.listeners().remove(listener));
    refresh();
  }

  private void refreshIfOpen() {
    if (!frame.isDisposed() && Ui.isOpen()) {
      refresh();
    }
  }

  /** For as long as a search runs. */
  final void refreshSoon() {
    frame.getDisplay().timerExec(TICK_MILLIS, listener);
  }

  final ModelTracker tracker() {
    return tracker;
  }

  /** Which model it is. */
  final Optional<String> subject() {
    return tracker.active().map(ActiveModel::title);
  }

  /** Why there is no problem to speak of, if there is none. */
  final Optional<String> obstacle() {
    if (tracker.active().isEmpty()) {
      return Optional.of("Open or select a .dsp file.");
    } else if (tracker.document().isEmpty()) {
      return Optional.of(
          tracker.unreadable().isEmpty() ? "Reading..." : tracker.unreadable() + ".");
    }
    boolean hasLines = !tracker.active().get().isAheadOfText();
    return ActiveModel.obstacle(tracker.document().get())
        .map(
            error ->
                "The model has an error"
                    + (hasLines ? " in line " + error.region().line() : "")
                    + ". "
                    + error.message()
                    + (error.message().endsWith("?") ? "" : "."));
  }

  static List<ViewNote> caveatNotes(List<Caveat> caveats) {
    return ViewNote.first(
        MAX_CAVEATS,
        "caveat",
        caveats.stream().map(one -> ViewNote.of("Caveat: " + one.text())).toList());
  }
}
