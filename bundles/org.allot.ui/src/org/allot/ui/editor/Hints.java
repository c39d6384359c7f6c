package org.allot.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.allot.dsl.ide.Hint;
import org.allot.ui.Preferences;
import org.allot.ui.Snapshot;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.codemining.AbstractCodeMiningProvider;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.LineEndCodeMining;
import org.eclipse.ui.texteditor.ITextEditor;

/** An allocation's figures as code minings, at the ends of their lines so that no text moves. */
@NonNullByDefault({})
public final class Hints extends AbstractCodeMiningProvider {
  @Override
  public CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(
      ITextViewer viewer, IProgressMonitor monitor) {
    IDocument text = viewer.getDocument();
    if (text == null
        || !(getAdapter(ITextEditor.class) instanceof DspEditor)
        || !Preferences.store().getBoolean(Preferences.HINTS)) {
      return CompletableFuture.completedFuture(List.of());
    }
    Snapshot snapshot = Snapshot.of(text);
    return CompletableFuture.supplyAsync(
        () -> {
          List<ICodeMining> minings = new ArrayList<>();
          try {
            for (Hint hint : Hint.of(snapshot.document())) {
              LineEndCodeMining mining = new LineEndCodeMining(text, hint.line() - 1, this) {};
              mining.setLabel("  " + hint.text());
              minings.add(mining);
            }
          } catch (BadLocationException e) {
            // The text has changed meanwhile, and will ask again.
            minings.clear();
          }
          return minings;
        });
  }
}
