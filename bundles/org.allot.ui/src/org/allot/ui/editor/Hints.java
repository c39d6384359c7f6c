package org.allot.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.allot.dsl.ide.Hint;
import org.allot.model.wording.Figures;
import org.allot.ui.Preferences;
import org.allot.ui.Snapshot;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.codemining.AbstractCodeMiningProvider;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.LineEndCodeMining;
import org.eclipse.ui.texteditor.ITextEditor;

/**
 * An allocation's figures as code minings, at the ends of their lines so that no text moves. They
 * take only the room that the editor has; a hover has all of them.
 */
@NonNullByDefault({})
public final class Hints extends AbstractCodeMiningProvider {
  private static final String GAP = "  ";
  private static final String MORE = " \u2026";

  /** For the caret, and for a scroll bar that lies over the text. */
  private static final int SPARE_COLUMNS = 3;

  @Override
  public CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(
      ITextViewer viewer, IProgressMonitor monitor) {
    IDocument text = viewer.getDocument();
    if (text == null
        || !(getAdapter(ITextEditor.class) instanceof DspEditor editor)
        || !Preferences.store().getBoolean(Preferences.HINTS)) {
      return CompletableFuture.completedFuture(List.of());
    }
    Snapshot snapshot = Snapshot.of(text);
    LineWidth width = editor.lineWidth();
    return CompletableFuture.supplyAsync(
        () -> {
          List<ICodeMining> minings = new ArrayList<>();
          try {
            for (Hint hint : Hint.of(snapshot.document())) {
              IRegion line = text.getLineInformation(hint.line() - 1);
              int room = width.roomAfter(text.get(line.getOffset(), line.getLength()));
              String label = shortened(GAP + hint.text(), room - SPARE_COLUMNS);
              if (!label.isEmpty()) {
                LineEndCodeMining mining = new LineEndCodeMining(text, hint.line() - 1, this) {};
                mining.setLabel(label);
                minings.add(mining);
              }
            }
          } catch (BadLocationException e) {
            // The text has changed meanwhile, and will ask again.
            minings.clear();
          }
          return minings;
        });
  }

  /** As many whole figures as fit: half a number would be a wrong one. */
  private static String shortened(String label, int columns) {
    if (label.length() <= columns) {
      return label;
    }
    int end = label.lastIndexOf(Figures.DOT, columns - MORE.length());
    return end < 0 ? "" : label.substring(0, end) + MORE;
  }
}
