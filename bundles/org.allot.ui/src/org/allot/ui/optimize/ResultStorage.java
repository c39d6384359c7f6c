package org.allot.ui.optimize;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.allot.dsl.DspDocument;
import org.allot.dsl.text.Region;
import org.allot.dsl.text.TextEdit;
import org.allot.model.translation.Translation;
import org.allot.tradeoff.Refinement;
import org.allot.ui.Ui;
import org.allot.ui.ViewNote;
import org.allot.ui.active.ActiveModel;
import org.allot.ui.active.ModelTracker;
import org.eclipse.swt.widgets.Display;

/** Takes a result into whatever its model has become, and says how the two stand. */
final class ResultStorage {
  private final ActiveModel model;
  private final DspDocument original;
  private final Refinement result;
  private boolean written;
  private boolean busy;

  /** Why the last attempt has failed, where the model does not show it. */
  private String obstacle = "";

  /** The original must have a problem, of which the result has an allocation. */
  ResultStorage(ActiveModel model, DspDocument original, Refinement result) {
    this.model = model;
    this.original = original;
    this.result = result;
  }

  /** Stores without being asked, which opens no editor and replaces nothing typed meanwhile. */
  void offerToModel() {
    if (model.isOpen()) {
      attempt(false);
    } else {
      end("its editor was closed");
    }
  }

  void store() {
    attempt(true);
  }

  private void attempt(boolean replace) {
    busy = true;
    try {
      model
          .read()
          .whenParsed(
              now -> {
                if (isSameProblem(now) && (replace || !isEdited(now))) {
                  Ui.inBackground(() -> result.store(now), edit -> write(now, edit, replace));
                } else {
                  end("");
                }
              });
    } catch (IOException e) {
      end(e);
    }
  }

  private void write(DspDocument now, Optional<TextEdit> edit, boolean replace) {
    try {
      if (edit.isPresent() && !model.edit("Optimize allocation", now.text(), List.of(edit.get()))) {
        Display.getCurrent().timerExec(100, () -> Ui.later(() -> attempt(replace)));
        return;
      }
      written |= edit.isPresent();
      ModelTracker.of(Ui.page()).chooseIn(model, Translation.OPTIMIZED);
      // Until the new text is parsed, a note would be about the old one.
      model.read().whenParsed(stored -> end(""));
    } catch (IOException e) {
      end(e);
    }
  }

  private void end(IOException refusal) {
    String reason = String.valueOf(refusal.getMessage());
    end(reason.startsWith("The ") ? "t" + reason.substring(1) : reason);
  }

  private void end(String reason) {
    busy = false;
    obstacle = reason;
    ModelTracker.changed(model.file());
  }

  /**
   * It is worked out from the model as it is, so that no Undo leaves it wrong. It is no dialog,
   * which would swallow the keys of whoever is typing.
   */
  Optional<ViewNote> note(DspDocument now) {
    if (busy) {
      return Optional.empty();
    } else if (!isSameProblem(now)) {
      String cause =
          now.problem().isEmpty() ? "the text has errors" : "the model has changed since";
      return Optional.of(ViewNote.of("Not stored, because " + cause + ". Undo, or optimize again."))
          .filter(note -> !written && !holds(original));
    } else if (holds(now)) {
      return Optional.of(
          ViewNote.of(
              written
                  ? "Stored as allocation Optimized."
                  : "Allocation Optimized is as cheap and stays."));
    } else if (isEdited(now) && !written && obstacle.isEmpty()) {
      return Optional.of(
          ViewNote.of(
              "Not stored, because you have edited allocation Optimized.",
              "Replace it",
              this::store));
    }
    String cause = obstacle.isEmpty() ? "" : ", because " + obstacle;
    return Optional.of(ViewNote.of("Not stored" + cause + ".", "Store it", this::store));
  }

  Optional<ViewNote> changes(DspDocument now) {
    return result
        .changes()
        .filter(any -> written && isSameProblem(now) && holds(now))
        .flatMap(changes -> ViewNote.of(Translation.OPTIMIZED, changes));
  }

  private boolean isSameProblem(DspDocument now) {
    return now.problem().equals(original.problem());
  }

  private boolean holds(DspDocument document) {
    return result.isHeldBy(document);
  }

  private boolean isEdited(DspDocument now) {
    return !storedBlock(now).equals(storedBlock(original));
  }

  private static String storedBlock(DspDocument document) {
    return document.allocations().stream()
        .filter(stored -> stored.name().equals(Translation.OPTIMIZED))
        .map(
            stored -> {
              Region block = document.region(stored.element());
              return document.text().substring(block.offset(), block.end());
            })
        .collect(Collectors.joining());
  }
}
