package org.allot.ui;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.allot.dsl.TextEdit;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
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
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;

/** Opens and changes the text of models, on the UI thread. */
public final class Editors {
  private Editors() {}

  /** Activates the file's editor; empty after telling the user why there is none. */
  public static Optional<ITextEditor> open(IFile file) {
    return open(file, true);
  }

  public static Optional<ITextEditor> open(IFile file, boolean activate) {
    try {
      IEditorPart editor =
          Ui.page()
              .openEditor(
                  new FileEditorInput(file),
                  Ids.EDITOR,
                  activate,
                  IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID);
      return editor instanceof ITextEditor text ? Optional.of(text) : Optional.empty();
    } catch (PartInitException e) {
      Ui.fail("Cannot open " + file.getName(), e);
      return Optional.empty();
    }
  }

  /** An editor that is open on the file, in any window. */
  public static Optional<ITextEditor> find(IFile file) {
    return Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
        .flatMap(window -> Arrays.stream(window.getPages()))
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

  /** Says something in the status line of the file's editor. */
  public static void tell(IFile file, String message) {
    find(file)
        .ifPresent(
            editor -> {
              IEditorStatusLine line = editor.getAdapter(IEditorStatusLine.class);
              line.setMessage(true, null, null);
              line.setMessage(false, message, null);
            });
  }

  /** Says in the status line why a command has done nothing. */
  public static void refuse(ITextEditor editor, String message) {
    editor.getAdapter(IEditorStatusLine.class).setMessage(true, message, null);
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
