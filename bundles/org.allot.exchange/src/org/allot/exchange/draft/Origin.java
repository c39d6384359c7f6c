package org.allot.exchange.draft;

/** A place in a source file. Line 0 stands for the whole file. */
public record Origin(String file, long line) {
  public static Origin of(String file) {
    return new Origin(file, 0);
  }

  /** Without the folders, which mean nothing to the next reader of the model. */
  public Origin brief() {
    int folders = Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\'));
    return new Origin(file.substring(folders + 1), line);
  }

  /** The file's bare name, or its sheet's, as the name of what it describes. */
  public String stem() {
    String name = brief().file().replaceFirst("^.*\\.\\w+\\[(.+)]$|\\.[^.]*$", "$1").strip();
    return name.isEmpty() ? "Imported" : Phrases.printable(name);
  }

  @Override
  public String toString() {
    return line > 0 ? file + ":" + line : file;
  }
}
