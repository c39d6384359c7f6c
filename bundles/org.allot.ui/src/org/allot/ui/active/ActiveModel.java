package org.allot.ui.active;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.allot.dsl.DspDocument;
import org.allot.dsl.text.Diagnostic;
import org.allot.dsl.text.Region;
import org.allot.dsl.text.TextEdit;
import org.allot.model.validation.Issue;
import org.allot.ui.Editors;
import org.allot.ui.Ids;
import org.allot.ui.Models;
import org.allot.ui.Snapshot;
import org.allot.ui.Ui;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.texteditor.ITextEditor;

/**
 * A model with its unsaved edits, whether its text editor or its diagrams hold them. Use it on the
 * UI thread.
 */
public record ActiveModel(IFile file) {

  /** The model that an editor of any kind shows. */
  static Optional<ActiveModel> shownBy(IEditorPart editor) {
    return Adapters.of(editor, Diagram.class)
        .map(Diagram::file)
        .or(() -> Adapters.of(editor.getEditorInput(), IFile.class))
        .filter(Models::isModel)
        .map(ActiveModel::new);
  }

  /**
   * The text as it would be saved.
   *
   * @throws IOException with the reason for the user
   */
  public Snapshot read() throws IOException {
    Optional<Diagram> edited = diagram().filter(Diagram::hasUnsavedEdits);
    return edited.isPresent() ? Snapshot.of(edited.get().text()) : Models.snapshot(file);
  }

  /** Whether the file lacks what {@link #read} gives, and so does its text editor. */
  public boolean isAheadOfText() {
    return diagram().filter(Diagram::hasUnsavedEdits).isPresent();
  }

  /** Its name for the user, which says whose edits count. */
  public String title() {
    return file.getName() + (isAheadOfText() ? ", with the unsaved edits of its diagrams" : "");
  }

  public boolean isOpen() {
    return diagram().isPresent() || Editors.find(file).isPresent();
  }

  /**
   * Edits the model as one step to undo, and reveals the place. It opens the text editor if no
   * editor is open, and saves nothing.
   *
   * @param before the text that the edits are of
   * @return false, with nothing changed, if that is no longer the model's text
   * @throws IOException with the reason for the user, and nothing changed
   */
  public boolean edit(String label, String before, List<TextEdit> edits) throws IOException {
    if (!read().text().equals(before)) {
      return false;
    }
    Optional<Diagram> diagram = diagram();
    if (diagram.isPresent()) {
      IDocument scratch = new org.eclipse.jface.text.Document(before);
      Editors.apply(scratch, edits);
      diagram.get().change(label, scratch.get());
    } else {
      ITextEditor editor =
          Editors.find(file)
              .or(() -> Editors.open(file))
              .orElseThrow(() -> new IOException("The file cannot be opened"));
      if (!Editors.document(editor).get().equals(before)) {
        return false;
      }
      if (!Editors.apply(editor, edits)) {
        throw new IOException("The file is read-only");
      }
      edits.stream()
          .min(Comparator.comparingInt(TextEdit::offset))
          .ifPresent(first -> Editors.reveal(editor, first.offset(), first.replacement().length()));
    }
    ModelTracker.changed(file);
    return true;
  }

  /** As {@link #edit}, but tells the user why it has done nothing. */
  public boolean editOrRefuse(String label, String before, TextEdit edit) {
    try {
      if (edit(label, before, List.of(edit))) {
        return true;
      }
      StatusLine.refuse(file, "Nothing was changed, because the model has just been edited");
    } catch (IOException e) {
      StatusLine.refuse(file, "Cannot change the model: " + e.getMessage());
    }
    return false;
  }

  /** Opens the text editor and selects something, if its text has it. */
  public void reveal(Function<DspDocument, Optional<Region>> place) {
    Editors.open(file)
        .ifPresent(
            editor ->
                place
                    .apply(Snapshot.of(Editors.document(editor)).document())
                    .ifPresent(region -> editor.selectAndReveal(region.offset(), region.length())));
  }

  /**
   * Parses the model in the background for a command, or shows the user why it is of no use.
   *
   * @param verb completes "Cannot ..."
   * @param use called on the UI thread with a document that has a problem
   */
  public void whenValid(String verb, Consumer<DspDocument> use) {
    if (diagram().isEmpty()) {
      Editors.open(file);
    }
    try {
      read()
          .whenParsed(
              document ->
                  obstacle(document)
                      .ifPresentOrElse(
                          found -> refuse(document, verb, found.message(), found.region()),
                          () -> use.accept(document)));
    } catch (IOException e) {
      StatusLine.refuse(file, "Cannot " + verb + ": " + e.getMessage());
    }
  }

  /** The first error that leaves a text without a problem to solve. */
  public static Optional<Diagnostic> obstacle(DspDocument document) {
    return document.diagnostics().stream()
        .filter(found -> found.isError() && found.issue().kind() != Issue.Kind.BROKEN_ALLOCATION)
        .findFirst();
  }

  /** Says why a command has done nothing, and where the text is in front, selects the cause. */
  public void refuse(DspDocument document, String verb, String reason, Region cause) {
    Ui.showView(Ids.ALLOCATION_VIEW);
    Editors.find(file)
        .filter(editor -> Editors.document(editor).get().equals(document.text()))
        .ifPresent(editor -> editor.selectAndReveal(cause.offset(), cause.length()));
    StatusLine.refuse(file, "Cannot " + verb + ": " + reason);
  }

  /**
   * The diagram that speaks for the model. Unsaved edits of text and of diagrams cannot be merged,
   * so whichever has some goes first, and between equals the one in front.
   */
  private Optional<Diagram> diagram() {
    Optional<Diagram> front = Optional.ofNullable(Ui.page().getActiveEditor()).flatMap(this::own);
    return front
        .or(
            () ->
                Editors.pages()
                    .flatMap(page -> Arrays.stream(page.getEditorReferences()))
                    .flatMap(reference -> Optional.ofNullable(reference.getEditor(false)).stream())
                    .flatMap(editor -> own(editor).stream())
                    .findFirst())
        .filter(
            diagram ->
                diagram.hasUnsavedEdits() == Models.hasUnsavedText(file)
                    ? front.isPresent()
                    : diagram.hasUnsavedEdits());
  }

  private Optional<Diagram> own(IEditorPart editor) {
    return Adapters.of(editor, Diagram.class).filter(diagram -> diagram.file().equals(file));
  }
}
