package org.allot.ui.editor;

import java.util.Optional;
import org.allot.dsl.ide.Hover;
import org.allot.dsl.ide.Lexeme;
import org.allot.dsl.ide.Lines;
import org.allot.dsl.ide.Scanner;
import org.allot.ui.Snapshot;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;

/** A name's declaration and figures, or a keyword's meaning. */
@NonNullByDefault({})
public final class Hovers implements ITextHover, ITextHoverExtension {
  @Override
  public IRegion getHoverRegion(ITextViewer viewer, int offset) {
    // This runs on the UI thread, so it scans a line where it could parse a model.
    String text = viewer.getDocument().get();
    int line = Lines.start(text, offset);
    for (Lexeme token : Scanner.scan(text.substring(line, Lines.end(text, offset)))) {
      if (line + token.start() <= offset && offset < line + token.end()) {
        return new Region(line + token.start(), token.text().length());
      }
    }
    return null;
  }

  @Override
  public String getHoverInfo(ITextViewer viewer, IRegion region) {
    if (region == null) {
      return null;
    }
    Snapshot snapshot = Snapshot.of(viewer.getDocument());
    Optional<Hover> hover =
        Hover.at(
            snapshot.document(), snapshot.symbols(), region.getOffset() + region.getLength() / 2);
    return hover.isPresent() ? hover.get().text() : null;
  }

  /** Without a presenter, which would read a name as HTML. */
  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return parent ->
        new DefaultInformationControl(
            parent, (DefaultInformationControl.IInformationPresenter) null);
  }
}
