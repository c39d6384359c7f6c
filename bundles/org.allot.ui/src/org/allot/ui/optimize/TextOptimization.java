package org.allot.ui.optimize;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.allot.dsl.DspDocument;
import org.allot.dsl.Region;
import org.allot.dsl.TextEdit;
import org.allot.model.translation.Translation;
import org.allot.timing.problem.Allocation;
import org.allot.ui.Editors;
import org.allot.ui.OptimizeJob;
import org.allot.ui.Snapshot;
import org.allot.ui.Ui;
import org.allot.ui.ValidText;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.texteditor.ITextEditor;

/** Optimizes an editor's text, and stores the result in whatever that text has become. */
public final class TextOptimization {
  private final IFile file;
  private final DspDocument original;

  private TextOptimization(IFile file, DspDocument original) {
    this.file = file;
    this.original = original;
  }

  public static void start(IFile file) {
    ValidText.of(file, "optimize", document -> new TextOptimization(file, document).begin());
  }

  private static void inBackground(Runnable work) {
    Ui.job("Reading a model", work).schedule();
  }

  private void begin() {
    OptimizeJob.start(
        file,
        original.problem().orElseThrow(),
        original.starts(),
        result -> store(result.best().orElseThrow().allocation(), false));
  }

  /** With {@code insist}, the user has seen the editor closed or the stored allocation edited. */
  private void store(Allocation allocation, boolean insist) {
    Optional<ITextEditor> editor = insist ? Editors.open(file) : Editors.find(file);
    if (editor.isEmpty()) {
      hold("its editor was closed", "Open and store", allocation);
      return;
    }
    IDocument text = Editors.document(editor.get());
    Snapshot snapshot = Snapshot.of(text);
    inBackground(
        () -> {
          DspDocument now = snapshot.document();
          if (!now.problem().equals(original.problem())) {
            String cause =
                now.problem().isEmpty() ? "the text has errors" : "the model has changed since";
            Ui.later(() -> hold(cause, "Try again", allocation));
          } else if (!insist && !storedBlock(now).equals(storedBlock(original))) {
            Ui.later(() -> hold("you have edited allocation Optimized", "Replace it", allocation));
          } else {
            Optional<TextEdit> edit = now.store(allocation);
            Ui.later(
                () -> {
                  Optional<ITextEditor> same =
                      Editors.find(file).filter(open -> snapshot.isCurrent(Editors.document(open)));
                  same.ifPresentOrElse(
                      open -> write(open, edit, allocation), () -> store(allocation, insist));
                });
          }
        });
  }

  private void write(ITextEditor editor, Optional<TextEdit> edit, Allocation allocation) {
    if (edit.isEmpty()) {
      note("Allocation Optimized is as cheap and stays.", Optional.empty());
    } else if (Editors.apply(editor, List.of(edit.get()))) {
      note("Stored as allocation Optimized.", Optional.empty());
    } else {
      hold("the file is read-only", "Try again", allocation);
    }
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

  /** No dialog: it would swallow the keys of whoever is typing. */
  private void hold(String cause, String remedy, Allocation allocation) {
    note(
        "Not stored, because " + cause + ".",
        Optional.of(new Run.Offer(remedy, () -> store(allocation, true))));
  }

  private void note(String text, Optional<Run.Offer> offer) {
    Run.of(file).filter(run -> !run.isRunning()).ifPresent(run -> run.note(text, offer));
  }
}
