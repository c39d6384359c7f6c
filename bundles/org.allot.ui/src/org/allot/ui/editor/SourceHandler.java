package org.allot.ui.editor;

import java.util.Optional;
import org.allot.dsl.ide.SourceEdits;
import org.allot.dsl.ide.Span;
import org.allot.dsl.ide.Symbols;
import org.allot.dsl.text.Names;
import org.allot.model.Elements;
import org.allot.model.dsp.Named;
import org.allot.ui.Editors;
import org.allot.ui.Ids;
import org.allot.ui.Snapshot;
import org.allot.ui.active.StatusLine;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.handlers.HandlerUtil;

/** Format, toggle comment and rename. */
@NonNullByDefault({})
public final class SourceHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    if (HandlerUtil.getActiveEditor(event) instanceof DspEditor editor
        && editor.getSelectionProvider().getSelection() instanceof ITextSelection selection) {
      String text = Editors.document(editor).get();
      switch (event.getCommand().getId()) {
        case Ids.BUNDLE + ".format" ->
            SourceEdits.format(text)
                .ifPresentOrElse(
                    edits -> Editors.apply(editor, edits),
                    () -> refuse(editor, "Cannot format a text with syntax errors"));
        case Ids.BUNDLE + ".toggleComment" ->
            Editors.apply(
                editor,
                SourceEdits.toggleComment(
                    text, new Span(selection.getOffset(), selection.getLength())));
        default -> rename(editor, selection.getOffset());
      }
    }
    return null;
  }

  private static void refuse(DspEditor editor, String reason) {
    editor.file().ifPresent(file -> StatusLine.refuse(file, reason));
  }

  private static void rename(DspEditor editor, int caret) {
    Snapshot snapshot = Snapshot.of(Editors.document(editor));
    Symbols symbols = snapshot.symbols();
    Optional<Named> found = symbols.at(caret).map(Symbols.Occurrence::target);
    if (found.isEmpty() || snapshot.document().hasSyntaxErrors()) {
      refuse(
          editor,
          snapshot.document().hasSyntaxErrors()
              ? "Cannot rename in a text with syntax errors"
              : "Put the caret on a name to rename it");
      return;
    }
    Named target = found.get();
    InputDialog dialog =
        new InputDialog(
            editor.getSite().getShell(),
            "Rename",
            LegacyActionTools.escapeMnemonics("New name of " + Elements.describe(target) + ":"),
            target.getName(),
            name -> {
              Optional<String> objection = symbols.objection(target, Names.unquote(name.strip()));
              return objection.isPresent() ? objection.get() : null;
            });
    if (dialog.open() != Window.OK) {
      return;
    }
    if (snapshot.isCurrent(Editors.document(editor))) {
      Editors.apply(editor, symbols.rename(target, Names.unquote(dialog.getValue().strip())));
    } else {
      refuse(editor, "Nothing was renamed, because the text has changed meanwhile");
    }
  }
}
