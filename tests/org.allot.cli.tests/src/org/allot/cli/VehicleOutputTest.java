package org.allot.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Cores, buses, frames and decimal costs, as text and as JSON. */
class VehicleOutputTest {
  @Test
  void textShowsCoresAndIdentifiers(@TempDir Path folder) throws IOException {
    Run run =
        Run.allot("optimize", Models.write(folder, Models.VEHICLE + Models.VEHICLE_ALLOCATION));
    List<String> lines = run.out().lines().map(line -> line.strip().replaceAll(" +", " ")).toList();
    for (String line :
        List.of(
            "Brain in Front: Dual, cost 41.00, 2 cores",
            "core 2: load 70.0 %",
            "Body: CAN, 125 kbit/s, load 20.8 %",
            "Lock 1.1 ms 1.04 ms 60 us 0x100",
            "Angle 1.6 ms 1.56 ms 40 us 0x101 to 0x10F")) {
      assertTrue(lines.contains(line), line + " in " + run.out());
    }
    assertTrue(run.out().contains("optimal, cost 53.50 (proven in"), run.out());
  }

  @Test
  void jsonListsEachBusInItsOrderOfPriority(@TempDir Path folder) throws IOException {
    Path model = Models.write(folder, Models.VEHICLE + Models.VEHICLE_ALLOCATION);
    JsonObject allocation =
        Run.allot("check", "--json", model)
            .json()
            .get(0)
            .getAsJsonArray("allocations")
            .get(0)
            .getAsJsonObject();
    assertEquals(0, new BigDecimal("53.5").compareTo(allocation.get("cost").getAsBigDecimal()));
    assertEquals(
        JsonParser.parseString(
            """
            [{"name": "Angle", "bus": "Chassis", "responseTime": 130},
             {"name": "Lock", "bus": "Body", "responseTime": 1040, "id": 256},
             {"name": "Angle", "bus": "Body", "responseTime": 1560,
              "identifiers": {"after": "Lock", "before": "Door", "first": 257, "last": 271}},
             {"name": "Door", "bus": "Body", "responseTime": 2080, "id": 272},
             {"name": "Seat", "bus": "Body", "responseTime": 2080, "id": 288}]
            """),
        allocation.get("messages"));
    assertEquals(
        JsonParser.parseString(
            """
            [{"name": "Fuse", "core": 1, "responseTime": 6000},
             {"name": "Plan", "core": 2, "responseTime": 7000}]
            """),
        allocation.getAsJsonArray("ecus").get(0).getAsJsonObject().get("tasks"));
  }

  @Test
  void aMethodRefusesWhatItCannotExpress(@TempDir Path folder) throws IOException {
    Path model = Models.write(folder, Models.PACKING + "task D { period 100 wcet 1 jitter 1 }\n");
    Run alone = Run.allot("optimize", "--method", "colgen-l", model);
    assertTrue(alone.err().matches(".*:11:28: error: .*colgen-l.*jitter.*auto\n"), alone.err());
    assertEquals("", alone.out());
    assertEquals(2, alone.status());
    Run beside = Run.allot("optimize", "--method", "colgen-l", "--method", "auto", model);
    assertTrue(beside.err().contains(":11:28: warning: "), beside.err());
    assertEquals(0, beside.status());
  }

  @Test
  void aMethodSaysWhereItDidLessThanItsName(@TempDir Path folder) throws IOException {
    // Each job of the fast task within the slow one's deadline ends an interval of its own.
    Path model =
        Models.write(folder, Models.PACKING + "task Slow { period 9000001 wcet 3000000 }\n");
    Path page = folder.resolve("page.html");
    Run run =
        Run.allot(
            "optimize",
            model,
            "--method",
            "colgen-n",
            "--bound-only",
            "--no-presolve",
            "--no-heuristic",
            "--no-start",
            "--report",
            page);
    String note = "used the workload rows of colgen-l";
    assertTrue(run.err().matches("(?s).*: warning: [^\n]*" + note + ".*"), run.toString());
    assertTrue(Files.readString(page).contains(note));
  }

  @Test
  void aBusAloneHolds(@TempDir Path folder) throws IOException {
    Run run = Run.allot("optimize", Models.write(folder, Models.BUS));
    assertTrue(
        run.out().matches("(?s).*Fast +1 ms +540 us.*Slow +10 ms +540 us.*the bus holds.*"),
        run.out());
    assertEquals(0, run.status());
  }

  @ParameterizedTest
  @ValueSource(strings = {"check", "optimize", "report"})
  void aLateFrameIsNamed(String command, @TempDir Path folder) throws IOException {
    Run holds = Run.allot(command, Models.write(folder, Models.BUS));
    assertTrue(holds.out().contains("he bus holds"), holds.out());
    assertEquals(0, holds.status());
    Run run =
        Run.allot(
            command,
            Models.write(folder, Models.BUS.replace("period 1ms", "period 1ms deadline 539us")));
    assertTrue(
        (run.out() + run.err()).matches("(?s).*:4:7: error: Fast responds after 540 us.*"),
        run.toString());
    assertTrue(run.out().contains("he bus does not hold"), run.out());
    assertEquals(1, run.status());
  }

  @Test
  void checkFindsAnOverloadedBusBesideTasks(@TempDir Path folder) throws IOException {
    Path model = Models.write(folder, Models.VEHICLE.replace("125k", "125k maxLoad 15%"));
    JsonObject result = Run.allot("check", "--json", model).json().get(0);
    assertEquals("infeasible", result.get("status").getAsString());
    assertEquals(
        8, result.getAsJsonArray("errors").get(0).getAsJsonObject().get("line").getAsInt());
  }

  @Test
  void jsonTellsAnExtendedIdentifierFromAShortOne(@TempDir Path folder) throws IOException {
    Path model = Models.write(folder, Models.BUS.replace("id 0x20", "id 0x10 extended"));
    assertEquals(
        JsonParser.parseString(
            """
      [{"name": "Slow", "bus": "Body", "responseTime": 590, "id": 16, "extended": true},
       {"name": "Fast", "bus": "Body", "responseTime": 590, "id": 16}]
      """),
        Run.allot("optimize", "--json", model).json().get(0).get("messages"));
  }

  @Test
  void infeasibleOnCanWithoutARateNamesTheRate(@TempDir Path folder) throws IOException {
    String can = Models.BRAKE.replace("tdma Link { slots 1 slotLength 2 }", "can Link");
    assertEquals("", Run.allot("optimize", Models.write(folder, can)).err());
    Run run =
        Run.allot("optimize", Models.write(folder, can.replace("deadline 30", "deadline 26")));
    assertTrue(run.err().matches("(?s).*:9:\\d+: warning: Bus Link has no bitRate.*"), run.err());
    assertEquals(1, run.status());
  }
}
