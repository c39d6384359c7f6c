package org.allot.ui.editor;

import java.util.List;
import java.util.Locale;
import org.allot.dsl.ide.Lexeme;
import org.allot.dsl.ide.Lines;
import org.allot.dsl.ide.Scanner;
import org.allot.ui.Ids;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.jface.util.PropertyChangeEvent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.themes.IThemeManager;

/** Colours tokens in the theme's colours, and after an edit only those that it has changed. */
@NonNullByDefault({})
public final class Highlighter extends PresentationReconciler
    implements IPresentationDamager, IPresentationRepairer {
  private final IThemeManager themes = PlatformUI.getWorkbench().getThemeManager();
  private final IPropertyChangeListener recolour = this::recolour;
  private ITextViewer viewer;
  private IDocument document;
  private String scanned = "";
  private List<Lexeme> tokens = List.of();

  public Highlighter() {
    setDamager(this, IDocument.DEFAULT_CONTENT_TYPE);
    setRepairer(this, IDocument.DEFAULT_CONTENT_TYPE);
  }

  @Override
  public void install(ITextViewer textViewer) {
    viewer = textViewer;
    super.install(textViewer);
    themes.addPropertyChangeListener(recolour);
  }

  @Override
  public void uninstall() {
    themes.removePropertyChangeListener(recolour);
    super.uninstall();
  }

  private void recolour(PropertyChangeEvent change) {
    if (change.getProperty().startsWith(Ids.BUNDLE)) {
      viewer.invalidateTextPresentation();
    }
  }

  @Override
  public void setDocument(IDocument value) {
    document = value;
  }

  private void rescan() {
    String text = document.get();
    if (!text.equals(scanned)) {
      scanned = text;
      tokens = Scanner.scan(text);
    }
  }

  @Override
  public IRegion getDamageRegion(
      ITypedRegion partition, DocumentEvent event, boolean repartitioned) {
    List<Lexeme> old = tokens;
    rescan();
    int inserted = event.getText() == null ? 0 : event.getText().length();
    int start = event.getOffset();
    int end = start + inserted;
    int same = 0;
    while (same < Math.min(old.size(), tokens.size()) && old.get(same).equals(tokens.get(same))) {
      same++;
    }
    int last = tokens.size() - 1;
    for (int i = old.size() - 1;
        i >= same && last >= same && looksAlike(old.get(i), tokens.get(last));
        i--) {
      last--;
    }
    if (last >= same) {
      start = Math.min(start, tokens.get(same).start());
      end = Math.max(end, tokens.get(last).end());
    }
    start = Lines.start(scanned, Math.min(start, scanned.length()));
    return new Region(start, Lines.end(scanned, Math.min(end, scanned.length())) - start);
  }

  private static boolean looksAlike(Lexeme one, Lexeme other) {
    return one.kind() == other.kind() && one.text().equals(other.text());
  }

  @Override
  public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
    rescan();
    presentation.setDefaultStyleRange(
        new StyleRange(damage.getOffset(), damage.getLength(), null, null));
    for (Lexeme token : tokens) {
      int start = Math.max(token.start(), damage.getOffset());
      int end = Math.min(token.end(), damage.getOffset() + damage.getLength());
      if (start < end && token.kind() != Lexeme.Kind.SYMBOL && token.kind() != Lexeme.Kind.NAME) {
        Color colour =
            themes
                .getCurrentTheme()
                .getColorRegistry()
                .get(Ids.BUNDLE + ".colour." + token.kind().name().toLowerCase(Locale.ROOT));
        boolean bold =
            token.kind() == Lexeme.Kind.DECLARATION || token.kind() == Lexeme.Kind.DEFINITION;
        presentation.addStyleRange(
            new StyleRange(start, end - start, colour, null, bold ? SWT.BOLD : SWT.NORMAL));
      }
    }
  }
}
