package org.allot.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;

/** The form that all JSON output shares. */
final class Json {
  private Json() {}

  /** Prints one line of ASCII, which reads the same in every encoding of a console or pipe. */
  static void print(PrintWriter out, JsonObject object) {
    StringBuilder line = new StringBuilder();
    for (char c : object.toString().toCharArray()) {
      if (c < 0x7f) {
        line.append(c);
      } else {
        line.append(Words.escape(c));
      }
    }
    out.println(line);
  }

  /** The start of every line. */
  static JsonObject result(String file, String status) {
    JsonObject object = new JsonObject();
    object.addProperty("file", file);
    object.addProperty("status", status);
    return object;
  }

  static <T> JsonArray array(List<T> items, Function<T, JsonElement> element) {
    JsonArray array = new JsonArray();
    items.forEach(item -> array.add(element.apply(item)));
    return array;
  }

  static double seconds(Duration duration) {
    return Math.round(duration.toNanos() / 1e6) / 1e3;
  }
}
