package org.allot.report.picture;

/** The styles of text. Widths are estimates for Arial and its look-alikes, on the wide side. */
public enum Font {
  SMALL(11, false),
  NORMAL(12, false),
  BOLD(12, true),
  HEADING(13, true);

  private static final String ELLIPSIS = "…";

  private final int size;
  private final boolean bold;

  Font(int size, boolean bold) {
    this.size = size;
    this.bold = bold;
  }

  /** In pixels. */
  public int size() {
    return size;
  }

  public boolean bold() {
    return bold;
  }

  public double width(String text) {
    return text.codePoints().mapToDouble(Font::advance).sum() * size * (bold ? 1.08 : 1);
  }

  /** The text without as much of its middle as it takes: similar names differ at either end. */
  public String fit(String text, double room) {
    if (width(text) <= room + 0.01) {
      return text;
    }
    int[] letters = text.codePoints().toArray();
    for (int kept = (int) Math.min(letters.length - 1, room); kept > 0; kept--) {
      int tail = kept / 2;
      String shortened =
          new String(letters, 0, kept - tail)
              + ELLIPSIS
              + new String(letters, letters.length - tail, tail);
      if (width(shortened) <= room) {
        return shortened;
      }
    }
    return "";
  }

  private static double advance(int letter) {
    if (letter >= 0x2000 || "MWmw%@".indexOf(letter) >= 0) {
      return 1;
    } else if (" .,:;!|/'()[]Ifijlrt·".indexOf(letter) >= 0) {
      return 0.33;
    }
    return Character.isUpperCase(letter) ? 0.74 : 0.58;
  }
}
