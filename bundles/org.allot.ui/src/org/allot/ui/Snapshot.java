package org.allot.ui;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import org.allot.dsl.DspDocument;
import org.allot.dsl.ide.Symbols;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.IDocument;

/** A text, parsed once for the markers, the hovers, the outline and the view. */
public final class Snapshot {
  private static final Map<IDocument, Snapshot> LATEST =
      Collections.synchronizedMap(new WeakHashMap<>());

  private static Snapshot loose = new Snapshot("");

  private final String text;
  private volatile @Nullable DspDocument document;
  private @Nullable Symbols symbols;

  private Snapshot(String text) {
    this.text = text;
  }

  /** The text as it is now. It is parsed on first use, by the thread that asks. */
  public static Snapshot of(IDocument document) {
    Snapshot fresh = new Snapshot(document.get());
    return LATEST.merge(document, fresh, (known, now) -> known.text.equals(now.text) ? known : now);
  }

  /** A text that no editor holds. Only the last one is remembered. */
  public static synchronized Snapshot of(String text) {
    if (!loose.text.equals(text)) {
      loose = new Snapshot(text);
    }
    return loose;
  }

  public String text() {
    return text;
  }

  /** Calls back on the UI thread, which never waits for the parser; at once if that is done. */
  public void whenParsed(Consumer<DspDocument> use) {
    DspDocument known = document;
    if (known == null) {
      Ui.inBackground(this::document, use);
    } else {
      use.accept(known);
    }
  }

  public boolean isCurrent(IDocument current) {
    return text.equals(current.get());
  }

  public synchronized DspDocument document() {
    DspDocument known = document;
    if (known == null) {
      known = DspDocument.parse(text);
      document = known;
    }
    return known;
  }

  public synchronized Symbols symbols() {
    Symbols known = symbols;
    if (known == null) {
      known = new Symbols(document());
      symbols = known;
    }
    return known;
  }
}
