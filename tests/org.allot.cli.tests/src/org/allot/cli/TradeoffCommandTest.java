package org.allot.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.allot.cli.command.Interruption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code tradeoff}, and what {@code optimize} takes from it. */
class TradeoffCommandTest {
  private static final String DRAFT = Models.PACKING + Models.WASTEFUL_ALLOCATION;

  @Test
  void printsATableAndWhereTheFrontEnds(@TempDir Path folder) throws IOException {
    Path model = Models.write(folder, Models.PACKING);
    Run run = Run.allot("tradeoff", "--over", "reserve", model);
    assertEquals(
        """
        Cost against reserve
          Hardware  Cost  Reserve   Proof
          2 Board     14      0 %  proven
          3 Board     21     66 %  proven
        There is no allocation with a reserve above 66 %, at any cost.

        m: optimal, 2 points (proven in T)
        """,
        run.out().replace(model.toString(), "m").replaceAll("[\\d.]+ s\\)", "T)"));
    assertEquals(0, run.status());
  }

  @Test
  void storesEachPointAndListsItsMoves(@TempDir Path folder) throws IOException {
    Path model = Models.write(folder, DRAFT + "sameEcu A, C\n");
    String before = Files.readString(model);
    Object[] arguments = {
      "tradeoff", "--over", "moves", "--from", "Draft", "--write", "--json", model
    };
    JsonObject front = Run.allot(arguments).json().get(0);
    assertTrue(front.get("written").getAsBoolean());
    assertEquals(1, front.getAsJsonArray("points").size());
    JsonObject point = front.getAsJsonArray("points").get(0).getAsJsonObject();
    assertEquals(1, point.getAsJsonArray("moved").size());
    assertEquals(2, point.getAsJsonArray("ecus").size());
    JsonObject removed = point.getAsJsonArray("changedEcus").get(0).getAsJsonObject();
    assertEquals("removed", removed.get("change").getAsString());
    List.of("moved", "changedEcus", "ecus").forEach(point::remove);
    assertEquals(
        JsonParser.parseString(
            """
            {"cost": 14, "moves": 1, "proven": true, "lowerBound": 14, "movesBound": 1,
             "placed": [], "messages": [], "chains": [], "allocation": "Cost14_Moves1"}
            """),
        point);
    assertTrue(Files.readString(model).startsWith(before + "\nallocation Cost14_Moves1 {"));
    assertFalse(Run.allot(arguments).json().get(0).get("written").getAsBoolean());
  }

  @Test
  void eachFileHasItsStatus(@TempDir Path folder) throws IOException {
    Path overloaded = Models.write(folder, Models.OVERLOADED);
    Run run =
        Run.allot(
            "tradeoff",
            "--over=reserve",
            "--json",
            overloaded,
            Models.write(folder, Models.CONTRADICTORY),
            Models.write(folder, "system"),
            folder.resolve("absent.dsp"));
    assertEquals(
        List.of("infeasible", "infeasible", "invalid", "invalid"),
        run.json().stream().map(object -> object.get("status").getAsString()).toList());
    assertTrue(run.json().stream().allMatch(object -> object.getAsJsonArray("points").isEmpty()));
    assertEquals(2, run.status());
    assertEquals(1, Run.allot("tradeoff", "--over=reserve", overloaded).status());
    assertEquals(3, Run.allot("tradeoff", "--over=reserve", "--time-limit=0", overloaded).status());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--over=speed | takes reserve or moves",
        "--over=reserve --from=Draft | goes with --over moves",
        "--over=reserve --method=colgen-l | Only the method auto",
        "--over=reserve --bound-only | --bound-only",
        "--over=moves | has no allocation",
        "--over=moves --from=Other | There is no allocation Other"
      })
  void refusesWhatMakesNoSense(String options, String cause, @TempDir Path folder)
      throws IOException {
    String words = "tradeoff " + options + " FILE";
    Object[] arguments = List.of(words.split(" ")).toArray(Object[]::new);
    arguments[arguments.length - 1] = Models.write(folder, Models.PACKING);
    Run run = Run.allot(arguments);
    assertEquals(2, run.status());
    assertTrue(run.err().contains(cause), run.err());
  }

  @Test
  void ctrlCPrintsWhatIsKnown(@TempDir Path folder) throws IOException {
    Interruption interruption = new Interruption();
    interruption.request();
    Run run = Run.with(interruption, "tradeoff", "--over=moves", Models.write(folder, DRAFT));
    assertTrue(run.out().matches("(?s).*3 Board +21 +0 +lower bound 0\n.*"), run.out());
    assertTrue(run.out().contains("feasible, 1 point, 0 proven (interrupted after"), run.out());
    assertEquals(0, run.status());
  }

  @Test
  void aCaveatReachesTheVerdictAndThePage(@TempDir Path folder) throws IOException {
    Path model = Models.write(folder, Models.PACKING + "caveat \"No <watchdog>\"\n");
    Path page = folder.resolve("front.html");
    Run run = Run.allot("tradeoff", "--over=reserve", "--strict", "--report", page, model);
    assertEquals(2, run.status());
    assertTrue(run.out().contains("caveat: No <watchdog>"), run.out());
    assertTrue(run.out().contains("optimal with 1 caveat, 2 points (proven for the model only"));
    assertTrue(Files.readString(page).contains("No &#60;watchdog&#62;"));
    JsonObject front = Run.allot("tradeoff", "--over=reserve", "--json", model).json().get(0);
    assertEquals(1, front.getAsJsonArray("caveats").size());
  }

  @Test
  void optimizeStaysNearTheStoredAllocationAndSaysWhatMoved(@TempDir Path folder)
      throws IOException {
    String stored =
        """
        task D { period 10 wcet 3 } sameEcu A, D
        allocation Optimized {
            ecu Left in Rack : Board { D, C, A }
            ecu Right in Rack : Board { B }
        }
        """;
    Path model = Models.write(folder, Models.PACKING + stored);
    assertEquals(
        JsonParser.parseString("[{'name': 'C', 'from': 'Left', 'to': 'Right'}]"),
        Run.allot("optimize", "--json", model).json().get(0).get("moved"));
    Run run = Run.allot("optimize", "--write", model);
    assertTrue(run.out().contains("Optimized: 1 move\n  C: Left to Right\n"), run.out());
    assertTrue(Files.readString(model).contains("ecu Left in Rack : Board { D, A }"));
  }

  @Test
  void optimizeTakesTheRoomiest(@TempDir Path folder) throws IOException {
    String text =
        """
        system S timeUnit us ecuType K { cost 1 } subsystem Z { maxEcus 2 }
        task A { period 1000 wcet 500 } task B { period 1000 wcet 400 }
        task C { period 1000 wcet 200 }
        allocation Optimized { ecu L in Z : K { A, B } ecu R in Z : K { C } }
        """;
    Path model = Models.write(folder, text);
    Run run = Run.allot("optimize", "--roomiest", "--write", model);
    assertTrue(
        run.out().contains("reserve 66 %, the largest up to 100 % at this cost (proven)"),
        run.out());
    assertTrue(Files.readString(model).contains("ecu L in Z : K { A }"));
    JsonObject again =
        Run.allot("optimize", "--roomiest", "--write", "--json", model).json().get(0);
    assertEquals(66, again.get("reserve").getAsInt());
    assertFalse(again.get("written").getAsBoolean());
  }
}
