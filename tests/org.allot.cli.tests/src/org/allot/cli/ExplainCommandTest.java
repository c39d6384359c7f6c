package org.allot.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExplainCommandTest {
  @Test
  void namesAConflictByItsLines(@TempDir Path folder) throws IOException {
    Path model = Models.write(folder, Models.CONTRADICTORY);
    Run run = Run.allot("explain", model);
    assertEquals(1, run.status());
    assertEquals(
        """
        m: infeasible. These 3 statements cannot hold together:
        m:8:6: task A
        m:9:6: task B
        m:12:1: `apart A, B`
        The conflict is minimal: without any one of them, the others can hold.

        Deletions, each enough by itself:
        m:12:1: deleting `apart A, B` makes the whole model feasible
        """,
        run.out().replace(model.toString(), "m"));
  }

  @Test
  void printsOneObjectPerFile(@TempDir Path folder) throws IOException {
    Run run =
        Run.allot(
            "explain",
            "--json",
            Models.write(folder, Models.OVERLOADED),
            Models.write(folder, Models.BRAKE),
            Models.write(folder, "system"),
            folder.resolve("absent.dsp"));
    List<JsonObject> objects = run.json();
    assertEquals(2, run.status());
    assertEquals(
        List.of("infeasible", "optimal", "invalid", "invalid"),
        objects.stream().map(object -> object.get("status").getAsString()).toList());
    assertEquals(
        JsonParser.parseString(
            """
            {"kind": "max-ecus", "line": 6, "column": 18, "text": "`maxEcus 1` of subsystem Rack",
             "quantity": "max-ecus", "stated": 1, "value": 2, "nearest": true,
             "wholeModel": "feasible", "wholeModelValue": 2}
            """),
        objects.get(0).getAsJsonObject("conflict").getAsJsonArray("repairs").get(0));
    assertEquals(
        JsonParser.parseString(
            """
            {"name": "Wheel", "type": "Small", "factor": 1.666,
             "limitedBy": {"name": "Stop", "kind": "chain"},
             "tasks": [{"name": "Act", "core": 1, "wcet": 3, "largestWcet": 5,
                        "limitedBy": {"name": "Stop", "kind": "chain"}}]}
            """),
        objects.get(1).getAsJsonObject("room").getAsJsonArray("ecus").get(1));
  }

  @Test
  void costsKeepTheirDecimalsAndRoomNamesCoresAndTheReserve(@TempDir Path folder)
      throws IOException {
    Path model =
        Models.write(
            folder,
            """
            system S timeUnit ms reserve 20%
            ecuType Dual { cost 2.50 cores 2 } subsystem Z { maxEcus 2 }
            task A { period 10 wcet 5 } task B { period 10 wcet 5 } task C { period 10 wcet 5 }
            """);
    JsonObject object = Run.allot("explain", "--json", model).json().get(0);
    assertEquals("5.00", object.get("cost").getAsString());
    JsonObject constraints = object.getAsJsonObject("constraints");
    assertEquals("2.50", constraints.get("costWithoutAll").getAsString());
    JsonObject saving = constraints.getAsJsonArray("savings").get(0).getAsJsonObject();
    assertEquals("2.50", saving.get("cost").getAsString());
    String out = Run.allot("explain", model).out();
    assertTrue(
        out.contains(
            "cost 5.00. Each figure is for growing alone, and leaves the reserve of 20 %."),
        out);
    assertTrue(out.contains(" core 2\n"), out);
  }

  @Test
  void withoutTimeNothingIsClaimed(@TempDir Path folder) throws IOException {
    Run run = Run.allot("explain", "--time-limit", "0", Models.write(folder, Models.OVERLOADED));
    assertEquals(3, run.status());
    assertTrue(run.out().contains("unknown"), run.out());
  }

  @Test
  void onlyAValidStoredAllocationHasRoom(@TempDir Path folder) throws IOException {
    Path model =
        Models.write(folder, Models.PACKING + Models.LATE_ALLOCATION + Models.WASTEFUL_ALLOCATION);
    Run run = Run.allot("explain", "--room", model);
    assertEquals(0, run.status());
    assertTrue(run.out().contains("room in allocation Draft, cost 21"), run.out());
    assertTrue(
        run.out().contains("Three (Board): all WCETs may grow by a factor of 2.500"), run.out());
    assertEquals(1, Run.allot("explain", "--room", "--allocation", "Tight", model).status());
    assertEquals(2, Run.allot("explain", "--room", "--allocation", "Other", model).status());
    assertEquals(2, Run.allot("explain", "--room", Models.write(folder, Models.PACKING)).status());
  }
}
