package org.allot.ui;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.allot.dsl.text.TextEdit;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension5;
import org.eclipse.jface.text.RewriteSessionEditProcessor;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;

/** Opens and changes the text of models, on the UI thread. */
public final class Editors {
  private Editors() {}

  /** Activates the file's editor; empty after telling the user why there is none. */
  public static Optional<ITextEditor> open(IFile file) {
    try {
      IEditorPart editor =
          Ui.page()
              .openEditor(
                  new FileEditorInput(file),
                  Ids.EDITOR,
                  true,
                  IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID);
      return editor instanceof ITextEditor text ? Optional.of(text) : Optional.empty();
    } catch (PartInitException e) {
      Ui.fail("Cannot open " + file.getName(), e);
      return Optional.empty();
    }
  }

  /** An editor that is open on the file, in any window. */
  public static Optional<ITextEditor> find(IFile file) {
    return pages()
        .flatMap(
            page ->
                Arrays.stream(
                    page.findEditors(
                        new FileEditorInput(file),
                        Ids.EDITOR,
                        IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID)))
        .map(reference -> reference.getEditor(true))
        .filter(ITextEditor.class::isInstance)
        .map(ITextEditor.class::cast)
        .findFirst();
  }

  public static Stream<IWorkbenchPage> pages() {
    return Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
        .flatMap(window -> Arrays.stream(window.getPages()));
  }

  /** Scrolls to a stretch. The caret stays, so that whoever is typing goes on where they were. */
  public static void reveal(ITextEditor editor, int offset, int length) {
    ITextViewer viewer = editor.getAdapter(ITextViewer.class);
    if (viewer instanceof ITextViewerExtension5 folded) {
      folded.exposeModelRange(new org.eclipse.jface.text.Region(offset, length));
    }
    viewer.revealRange(offset + length, 0);
    viewer.revealRange(offset, 0);
    viewer.getTextWidget().setHorizontalPixel(0);
  }

  public static IDocument document(ITextEditor editor) {
    return editor.getDocumentProvider().getDocument(editor.getEditorInput());
  }

  /** Applies edits of the current text as one step to undo; false if the file is read-only. */
  public static boolean apply(ITextEditor editor, List<TextEdit> edits) {
    IDocument document = document(editor);
    String before = document.get();
    // Asking to make a file writable may show a dialog, and reload the file.
    if (editor instanceof ITextEditorExtension2 guarded && !guarded.validateEditorInputState()
        || !before.equals(document.get())) {
      return false;
    }
    apply(document, edits);
    return true;
  }

  public static void apply(IDocument document, List<TextEdit> edits) {
    MultiTextEdit all = new MultiTextEdit();
    edits.forEach(
        edit -> all.addChild(new ReplaceEdit(edit.offset(), edit.length(), edit.replacement())));
    Optional<IDocumentUndoManager> undo =
        Optional.ofNullable(DocumentUndoManagerRegistry.getDocumentUndoManager(document));
    undo.ifPresent(IDocumentUndoManager::beginCompoundChange);
    try {
      new RewriteSessionEditProcessor(document, all, org.eclipse.text.edits.TextEdit.NONE)
          .performEdits();
    } catch (BadLocationException e) {
      throw new IllegalArgumentException("The edits are of another text", e);
    } finally {
      undo.ifPresent(IDocumentUndoManager::endCompoundChange);
    }
  }
}
