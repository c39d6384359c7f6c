package org.allot.ui.editor;

import org.allot.dsl.ide.Span;
import org.allot.dsl.ide.Symbols;
import org.allot.ui.Snapshot;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.ui.texteditor.ITextEditor;

/** From a reference to its definition, by F3 or Ctrl+click. */
@NonNullByDefault({})
public final class Links extends AbstractHyperlinkDetector {
  @Override
  public IHyperlink[] detectHyperlinks(ITextViewer viewer, IRegion region, boolean several) {
    ITextEditor editor = getAdapter(ITextEditor.class);
    if (!(editor instanceof DspEditor)) {
      return null;
    }
    Symbols symbols = Snapshot.of(viewer.getDocument()).symbols();
    return symbols
        .at(region.getOffset())
        .map(
            found ->
                new IHyperlink[] {
                  new Link(editor, found.span(), symbols.definition(found.target()))
                })
        .orElse(null);
  }

  private record Link(ITextEditor editor, Span from, Span to) implements IHyperlink {
    @Override
    public IRegion getHyperlinkRegion() {
      return new Region(from.offset(), from.length());
    }

    @Override
    public String getTypeLabel() {
      return null;
    }

    @Override
    public String getHyperlinkText() {
      return "Open Definition";
    }

    @Override
    public void open() {
      editor.selectAndReveal(to.offset(), to.length());
    }
  }
}
