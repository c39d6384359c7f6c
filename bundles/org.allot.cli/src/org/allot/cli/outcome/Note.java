package org.allot.cli.outcome;

import java.io.PrintWriter;
import org.allot.dsl.text.Diagnostic;
import org.allot.dsl.text.Region;

/**
 * An error or a warning about a file.
 *
 * @param line counted from 1, like the column; 0 where the file as a whole is meant
 */
public record Note(boolean error, String code, String message, int line, int column) {
  public static Note of(Diagnostic diagnostic) {
    return new Note(
        diagnostic.issue().isError(),
        diagnostic.issue().code(),
        diagnostic.message(),
        diagnostic.region().line(),
        diagnostic.region().column());
  }

  public static Note error(String code, String message) {
    return new Note(true, code, message, 0, 0);
  }

  /** A warning. */
  public static Note at(Region region, String code, String message) {
    return new Note(false, code, message, region.line(), region.column());
  }

  public Note asError() {
    return new Note(true, code, message, line, column);
  }

  public Note asWarning() {
    return new Note(false, code, message, line, column);
  }

  /** In the form of a compiler, which editors and CI servers turn into links. */
  public void print(PrintWriter out, String file) {
    print(out, file, error ? "error" : "warning");
  }

  void print(PrintWriter out, String file, String label) {
    String place = line == 0 ? "" : ":" + line + ":" + column;
    out.println(Escapes.printable(file + place + ": " + label + ": " + message));
  }
}
