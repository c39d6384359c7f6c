package org.allot.ui.editor;

import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;

/** How many characters an editor shows without scrolling, and how many a tab stands for. */
record LineWidth(int columns, int tab) {
  private static final String SAMPLE = "response 10 ms ".repeat(8);

  static LineWidth of(StyledText widget) {
    GC gc = new GC(widget);
    int sample = Math.max(1, gc.stringExtent(SAMPLE).x);
    gc.dispose();
    int pixels = widget.getClientArea().width - widget.getLeftMargin() - widget.getRightMargin();
    return new LineWidth(pixels * SAMPLE.length() / sample, Math.max(1, widget.getTabs()));
  }

  int roomAfter(String line) {
    int column = 0;
    for (int i = 0; i < line.length(); i++) {
      column += line.charAt(i) == '\t' ? tab - column % tab : 1;
    }
    return columns - column;
  }
}
