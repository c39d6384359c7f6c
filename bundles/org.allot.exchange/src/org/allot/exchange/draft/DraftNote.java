package org.allot.exchange.draft;

/** What the user should know about an import. In the model it is a caveat or a comment. */
public record DraftNote(Kind kind, Origin origin, String text) {
  /** Ordered by urgency. */
  public enum Kind {
    /** How the source was read. */
    REMARK(""),
    /** A value that the source lacks and the import has made up. */
    DEFAULT("DEFAULT: "),
    /** The model differs from the source, on the safe side. */
    WARNING("WARNING: "),
    /** The model leaves out something that can make its results too optimistic. */
    CAVEAT("CAVEAT: "),
    /** The model is incomplete until the user acts. */
    FILL_IN("FILL IN: ");

    private final String marker;

    Kind(String marker) {
      this.marker = marker;
    }

    /** What the comment starts with. */
    public String marker() {
      return marker;
    }
  }

  public DraftNote {
    text = Phrases.printable(text);
  }

  /** With its marker and, where the user may want to look it up, its place in the source. */
  public String comment() {
    return kind.marker() + text + place();
  }

  /** What follows the text in the model: " (tasks.csv:3)", or nothing. */
  public String place() {
    boolean isLocated = kind.compareTo(Kind.WARNING) >= 0 && origin.line() > 0;
    return isLocated ? " (" + origin.brief() + ")" : "";
  }
}
