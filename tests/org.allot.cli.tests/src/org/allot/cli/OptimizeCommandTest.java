package org.allot.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.allot.cli.command.Interruption;
import org.allot.cli.text.Streams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OptimizeCommandTest {
  @Test
  void printsTheAllocationForPeople(@TempDir Path folder) throws IOException {
    Path model = Models.write(folder, Models.BRAKE);
    Run run = Run.allot("optimize", model);
    assertEquals(
        """
        Pedal in Front: Small, cost 10, load 65.0 %, memory 30 of 100 B
          Task   WCET  Period  Deadline  Response  Slack
          Sense  2 ms   10 ms     10 ms      2 ms   8 ms
          Log    9 ms   20 ms     20 ms     13 ms   7 ms

        Wheel in Rear: Small, cost 10, load 30.0 %, memory 0 of 100 B
          Task  WCET  Period  Deadline  Response  Slack
          Act   3 ms   10 ms     10 ms      3 ms   7 ms

        Link: TDMA, load 100.0 %
          Message  Deadline  Response  Slack  Slots
          Force       10 ms      3 ms   7 ms      1

        Chains
          Chain  Deadline  Latency  Slack
          Stop      30 ms    28 ms   2 ms

        FILE: optimal, cost 20 (proven in TIME)
        """,
        run.out().replace(model.toString(), "FILE").replaceAll("[\\d.]+ s\\)", "TIME)"));
    assertEquals("", run.err());
    assertEquals(0, run.status());
  }

  @Test
  void printsTheDocumentedJson(@TempDir Path folder) throws IOException {
    Path model = Models.write(folder, Models.BRAKE);
    JsonObject result = Run.allot("optimize", "--json", model).json().get(0);
    assertEquals(model.toString(), result.remove("file").getAsString());
    assertTrue(result.remove("seconds").getAsDouble() >= 0);
    assertEquals(
        JsonParser.parseString(
            """
            {"status": "optimal", "cost": 20, "lowerBound": 20, "timeUnit": "ms",
             "ecus": [{"name": "Pedal", "subsystem": "Front", "type": "Small",
                       "tasks": [{"name": "Sense", "core": 1, "responseTime": 2},
                                 {"name": "Log", "core": 1, "responseTime": 13}]},
                      {"name": "Wheel", "subsystem": "Rear", "type": "Small",
                       "tasks": [{"name": "Act", "core": 1, "responseTime": 3}]}],
             "messages": [{"name": "Force", "bus": "Link", "responseTime": 3, "slots": [1]}],
             "chains": [{"name": "Stop", "latency": 28}],
             "allocations": [], "caveats": [], "errors": [], "warnings": []}
            """),
        result);
  }

  @Test
  void answersForEveryFileAndExitsWithTheHighestStatus(@TempDir Path folder) throws IOException {
    Run run =
        Run.allot(
            "optimize",
            "--json",
            folder.resolve("missing.dsp"),
            Models.write(folder, "system S\ntask {"),
            Models.write(folder, Models.OVERLOADED),
            Models.write(folder, Models.PACKING));
    List<JsonObject> results = run.json();
    assertEquals(
        List.of("invalid", "invalid", "infeasible", "optimal"),
        results.stream().map(result -> result.get("status").getAsString()).toList());
    assertEquals("unreadable", first(results.get(0), "errors").get("code").getAsString());
    assertEquals(2, first(results.get(1), "errors").get("line").getAsInt());
    assertTrue(results.get(2).get("cost").isJsonNull());
    assertTrue(results.get(2).get("lowerBound").isJsonNull());
    assertEquals(2, run.status());
  }

  @Test
  void callsAContradictionInfeasible(@TempDir Path folder) throws IOException {
    Run run = Run.allot("optimize", "--json", Models.write(folder, Models.CONTRADICTORY));
    assertEquals("infeasible", run.json().get(0).get("status").getAsString());
    assertFalse(run.json().get(0).getAsJsonArray("errors").isEmpty());
    assertEquals(1, run.status());
  }

  @Test
  void onlyWarnsOfABrokenAllocation(@TempDir Path folder) throws IOException {
    Run run = Run.allot("optimize", Models.write(folder, Models.PACKING + Models.LATE_ALLOCATION));
    assertTrue(run.out().contains("optimal, cost 14"), run.out());
    assertTrue(run.err().contains(": warning: ") && !run.err().contains("error"), run.err());
    assertEquals(0, run.status());
  }

  @Test
  void knowsNothingWithoutTime(@TempDir Path folder) throws IOException {
    Run run = Run.allot("optimize", "--time-limit", 0, Models.write(folder, Models.PACKING));
    assertTrue(run.out().contains("unknown, no allocation found"), run.out());
    assertEquals(3, run.status());
  }

  @Test
  void printsTheBestSoFarWhenInterrupted(@TempDir Path folder) throws IOException {
    Interruption interruption = new Interruption();
    assertFalse(interruption.request());
    Path model = Models.write(folder, Models.PACKING + Models.WASTEFUL_ALLOCATION);
    Run run = Run.with(interruption, "optimize", model);
    assertTrue(interruption.request());
    assertTrue(run.out().contains("feasible, cost 21"), run.out());
    assertTrue(run.out().contains("(interrupted after"), run.out());
    assertEquals(0, run.status());
  }

  @Test
  void givesTheGapOfEachStoredAllocation(@TempDir Path folder) throws IOException {
    Path model =
        Models.write(folder, Models.PACKING + Models.WASTEFUL_ALLOCATION + Models.LATE_ALLOCATION);
    Run run = Run.allot("optimize", "--bound-only", model);
    assertTrue(run.out().contains(": lower bound 14 ("), run.out());
    assertTrue(run.out().contains("allocation Draft is valid, cost 21, gap 33.3 %"), run.out());
    assertTrue(run.out().contains("allocation Tight is broken\n"), run.out());
    assertEquals(0, run.status());

    JsonObject json = Run.allot("optimize", "--bound-only", "--json", model).json().get(0);
    assertEquals(1 / 3.0, first(json, "allocations").get("gap").getAsDouble(), 1e-12);
  }

  @Test
  void comparesMethodsInOneObject(@TempDir Path folder) throws IOException {
    Path model = Models.write(folder, Models.PACKING);
    List<JsonObject> results =
        Run.allot("optimize", "--json", "--method=two-tier", "--method=colgen-l", model).json();
    assertEquals(1, results.size());
    assertEquals("optimal", results.get(0).get("status").getAsString());
    assertEquals(2, results.get(0).getAsJsonArray("runs").size());
    assertEquals("two-tier", first(results.get(0), "runs").get("method").getAsString());
  }

  @Test
  void writesOnceAndThenLeavesTheFileAlone(@TempDir Path folder) throws IOException {
    String original = "// Kept.\n" + Models.PACKING + Models.WASTEFUL_ALLOCATION;
    Path model = Models.write(folder, original);
    assertTrue(written(Run.allot("optimize", "--write", "--json", model)));
    assertTrue(Files.readString(model).startsWith(original));
    assertTrue(Run.allot("check", model).out().contains("allocation Optimized is valid, cost 14"));

    FileTime longAgo = FileTime.fromMillis(1_000_000_000_000L);
    Files.setLastModifiedTime(model, longAgo);
    assertFalse(written(Run.allot("optimize", "--write", "--json", "--seed=5", model)));
    assertEquals(longAgo, Files.getLastModifiedTime(model));
  }

  @Test
  void refusesToWriteOverAnEditMadeMeanwhile(@TempDir Path folder) throws IOException {
    Path model = Models.write(folder, Models.PACKING);
    String edited = Models.PACKING + "// Typed during the run.\n";
    // The result is printed after the search and before the file is written.
    StringWriter out =
        new StringWriter() {
          @Override
          public void flush() {
            try {
              Files.writeString(model, edited);
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          }
        };
    StringWriter err = new StringWriter();
    Streams streams = new Streams(new PrintWriter(out, true), new PrintWriter(err), false);
    assertEquals(2, new Main(streams, new Interruption()).run("optimize", "--write", "" + model));
    assertTrue(out.toString().contains("optimal, cost 14"), out.toString());
    assertFalse(out.toString().contains("stored"), out.toString());
    assertTrue(err.toString().contains("changed"), err.toString());
  }

  @Test
  void keepsNamesAsText(@TempDir Path folder) throws IOException {
    Path model = Models.write(folder, Models.PACKING.replace("task C", "task \"Über \\\"C\\\"\""));
    assertTrue(Run.allot("optimize", model).out().contains("  Über \"C\"  "));
    Run json = Run.allot("optimize", "--json", model);
    assertTrue(json.out().chars().allMatch(c -> c < 0x7f));
    assertTrue(json.json().toString().contains("Über"), json.out());
  }

  private static boolean written(Run run) {
    assertEquals(0, run.status());
    return run.json().get(0).get("written").getAsBoolean();
  }

  private static JsonObject first(JsonObject object, String array) {
    return object.getAsJsonArray(array).get(0).getAsJsonObject();
  }
}
