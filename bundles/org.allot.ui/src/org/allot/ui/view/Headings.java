package org.allot.ui.view;

import java.util.Optional;
import org.allot.ui.active.ActiveModel;
import org.allot.ui.active.ModelTracker;

/** What the views say first about the active model. */
final class Headings {
  private Headings() {}

  /** Which model it is. */
  static Optional<String> subject(ModelTracker tracker) {
    return tracker
        .active()
        .map(
            model ->
                model.file().getName()
                    + (model.isAheadOfText() ? ", with the unsaved edits of its diagrams" : ""));
  }

  /** Why there is no problem to speak of, if there is none. */
  static Optional<String> obstacle(ModelTracker tracker) {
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
}
