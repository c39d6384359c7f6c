package org.allot.ui;

import java.util.Optional;
import java.util.function.Consumer;
import org.allot.dsl.Diagnostic;
import org.allot.dsl.DspDocument;
import org.allot.model.validation.Issue;
import org.eclipse.core.resources.IFile;
import org.eclipse.ui.IPageLayout;

/** Gets a command the editor's text, saved or not, or shows the user why it is of no use. */
public final class ValidText {
  private ValidText() {}

  /**
   * Opens the file and parses it in the background. Call it on the UI thread.
   *
   * @param verb completes "Cannot ..."
   * @param use called on the UI thread with a document that has a problem
   */
  public static void of(IFile file, String verb, Consumer<DspDocument> use) {
    Editors.open(file)
        .map(Editors::document)
        .map(Snapshot::of)
        .ifPresent(
            snapshot ->
                Ui.job(
                        "Reading a model",
                        () -> {
                          DspDocument document = snapshot.document();
                          Markers.validate(file);
                          Ui.later(
                              () ->
                                  obstacle(document)
                                      .ifPresentOrElse(
                                          found -> refuse(file, document, verb, found),
                                          () -> use.accept(document)));
                        })
                    .schedule());
  }

  private static Optional<Diagnostic> obstacle(DspDocument document) {
    return document.diagnostics().stream()
        .filter(found -> found.isError() && found.issue().kind() != Issue.Kind.BROKEN_ALLOCATION)
        .findFirst();
  }

  private static void refuse(IFile file, DspDocument document, String verb, Diagnostic obstacle) {
    Ui.showView(IPageLayout.ID_PROBLEM_VIEW);
    Editors.find(file)
        .ifPresent(
            editor -> {
              if (Editors.document(editor).get().equals(document.text())) {
                editor.selectAndReveal(obstacle.region().offset(), obstacle.region().length());
              }
              Editors.refuse(editor, "Cannot " + verb + ": " + obstacle.message());
            });
  }
}
