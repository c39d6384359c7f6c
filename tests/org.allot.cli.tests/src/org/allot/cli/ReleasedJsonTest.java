package org.allot.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Scripts written against release 0.1 read the same values today. It wrote the stored lines. */
class ReleasedJsonTest {
  private static final Path STORED = Path.of("stored", "0.1");

  /** These differ from run to run, or are for people. */
  private static final Set<String> FREE = Set.of("file", "seconds", "message");

  @ParameterizedTest
  @CsvSource({
    "optimize, 0, 0",
    "optimize, 1, 0",
    "optimize, 2, 1",
    "optimize, 3, 2",
    "check, 0, 0",
    "check, 1, 0",
    "check, 2, 1",
    "check, 3, 2"
  })
  void everyMemberHolds(String command, int line, int status) throws IOException {
    JsonObject released =
        JsonParser.parseString(Files.readAllLines(STORED.resolve(command + ".jsonl")).get(line))
            .getAsJsonObject();
    Run run = Run.allot(command, "--json", STORED.resolve(released.get("file").getAsString()));
    compare(released, run.json().get(0), command);
    assertEquals(status, run.status());
  }

  private static void compare(JsonElement released, JsonElement today, String path) {
    if (released instanceof JsonObject object) {
      for (String name : object.keySet()) {
        assertTrue(today.getAsJsonObject().has(name), path + "." + name);
        if (!FREE.contains(name)) {
          compare(object.get(name), today.getAsJsonObject().get(name), path + "." + name);
        }
      }
    } else if (released instanceof JsonArray array) {
      assertEquals(array.size(), today.getAsJsonArray().size(), path + ": " + today);
      for (int i = 0; i < array.size(); i++) {
        compare(array.get(i), today.getAsJsonArray().get(i), path + "[" + i + "]");
      }
    } else {
      // As text: a script may tell 28 from 28.0.
      assertEquals(released.toString(), today.toString(), path);
    }
  }
}
