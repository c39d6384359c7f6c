package org.allot.cli;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.List;
import org.allot.dsl.Diagnostic;

/**
 * An error or a warning about a file.
 *
 * @param line counted from 1, like the column; 0 where the file as a whole is meant
 */
record Note(boolean error, String code, String message, int line, int column) {
  static Note of(Diagnostic diagnostic) {
    return new Note(
        diagnostic.issue().isError(),
        diagnostic.issue().code(),
        diagnostic.message(),
        diagnostic.region().line(),
        diagnostic.region().column());
  }

  static Note error(String code, String message) {
    return new Note(true, code, message, 0, 0);
  }

  /** Adds the members {@code errors} and {@code warnings}. */
  static void addTo(JsonObject object, List<Note> notes) {
    object.add("errors", Json.array(notes.stream().filter(Note::error).toList(), Note::json));
    object.add(
        "warnings", Json.array(notes.stream().filter(note -> !note.error).toList(), Note::json));
  }

  Note asWarning() {
    return new Note(false, code, message, line, column);
  }

  /** In the form of a compiler, which editors and CI servers turn into links. */
  void print(PrintWriter out, String file) {
    String place = line == 0 ? "" : ":" + line + ":" + column;
    out.println(Words.printable(file + place + (error ? ": error: " : ": warning: ") + message));
  }

  private JsonObject json() {
    JsonObject object = new JsonObject();
    object.addProperty("line", line == 0 ? null : Integer.valueOf(line));
    object.addProperty("column", line == 0 ? null : Integer.valueOf(column));
    object.addProperty("code", code);
    object.addProperty("message", message);
    return object;
  }
}
