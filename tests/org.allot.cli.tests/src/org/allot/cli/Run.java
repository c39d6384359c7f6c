package org.allot.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import org.allot.cli.command.Interruption;
import org.allot.cli.text.Streams;

/** One run of the command line within the test's process. Lines end in "\n" on every system. */
record Run(int status, String out, String err) {
  /** An argument is whatever {@code toString} makes of it, such as a path. */
  static Run allot(Object... arguments) {
    return with(new Interruption(), arguments);
  }

  static Run with(Interruption interruption, Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Streams streams = new Streams(new PrintWriter(out), new PrintWriter(err), false);
    int status =
        new Main(streams, interruption)
            .run(Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
    return new Run(status, text(out), text(err));
  }

  /** Fails if standard output holds anything but one object per line. */
  List<JsonObject> json() {
    return out.lines().map(line -> JsonParser.parseString(line).getAsJsonObject()).toList();
  }

  private static String text(StringWriter writer) {
    return writer.toString().replace(System.lineSeparator(), "\n");
  }
}
