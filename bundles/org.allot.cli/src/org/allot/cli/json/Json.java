package org.allot.cli.json;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.allot.cli.outcome.Caveats;
import org.allot.cli.outcome.Escapes;
import org.allot.cli.outcome.Note;
import org.allot.model.translation.StoredAllocation;
import org.allot.model.wording.Standing;

/** The form that all JSON output shares. */
public final class Json {
  private Json() {}

  /** Prints one line of ASCII, which reads the same in every encoding of a console or pipe. */
  public static void print(PrintWriter out, JsonObject object) {
    StringBuilder line = new StringBuilder();
    for (char c : object.toString().toCharArray()) {
      if (c < 0x7f) {
        line.append(c);
      } else {
        line.append(Escapes.escape(c));
      }
    }
    out.println(line);
  }

  /** The start of every line. */
  public static JsonObject result(String file, String status) {
    JsonObject object = new JsonObject();
    object.addProperty("file", file);
    object.addProperty("status", status);
    return object;
  }

  public static <T> JsonArray array(List<T> items, Function<T, JsonElement> element) {
    JsonArray array = new JsonArray();
    items.forEach(item -> array.add(element.apply(item)));
    return array;
  }

  /** Adds the members {@code errors} and {@code warnings}. */
  public static void addNotes(JsonObject object, List<Note> notes) {
    object.add("errors", array(notes.stream().filter(Note::error).toList(), Json::note));
    object.add(
        "warnings", array(notes.stream().filter(note -> !note.error()).toList(), Json::note));
  }

  /** Adds the member {@code caveats}. */
  public static void addCaveats(JsonObject object, Caveats caveats) {
    object.add("caveats", array(caveats.notes(), Json::caveat));
  }

  private static JsonObject caveat(Note note) {
    JsonObject object = new JsonObject();
    object.addProperty("line", note.line());
    object.addProperty("text", note.message());
    return object;
  }

  private static JsonObject note(Note note) {
    JsonObject object = new JsonObject();
    object.addProperty("line", note.line() == 0 ? null : Integer.valueOf(note.line()));
    object.addProperty("column", note.line() == 0 ? null : Integer.valueOf(note.column()));
    object.addProperty("code", note.code());
    object.addProperty("message", note.message());
    return object;
  }

  public static JsonObject stored(StoredAllocation stored) {
    JsonObject object = new JsonObject();
    object.addProperty("name", stored.name());
    object.addProperty("status", Standing.of(stored).id());
    object.addProperty("cost", stored.analysis().problem().money(stored.analysis().cost()));
    return object;
  }

  public static double seconds(Duration duration) {
    return Math.round(duration.toNanos() / 1e6) / 1e3;
  }
}
