package org.allot.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
  @Test
  void confirmsAValidAllocation(@TempDir Path folder) throws IOException {
    Path model = Models.write(folder, Models.PACKING + Models.WASTEFUL_ALLOCATION);
    assertEquals(
        new Run(0, model + ": no errors; allocation Draft is valid, cost 21\n", ""),
        Run.allot("check", model));
  }

  @Test
  void saysWhatMissesItsDeadlineByHowMuch(@TempDir Path folder) throws IOException {
    Path model = Models.write(folder, Models.PACKING + Models.LATE_ALLOCATION);
    Run run = Run.allot("check", model);
    assertTrue(run.out().startsWith(model + ":9:6: error: "), run.out());
    assertTrue(run.out().contains("B responds after 18 ms, deadline 10 ms (8 ms late)"), run.out());
    assertEquals(1, run.status());
  }

  @Test
  void tellsTheKindsOfFaultApart(@TempDir Path folder) throws IOException {
    String partial = "allocation Begun { ecu One in Rack : Board { A } }";
    assertVerdict(folder, Models.PACKING + partial, "valid", 0);
    assertVerdict(folder, Models.PACKING + Models.LATE_ALLOCATION, "broken", 1);
    assertVerdict(folder, Models.CONTRADICTORY, "infeasible", 1);
    assertVerdict(folder, Models.PACKING + "task D { period 0 wcet 1 }", "invalid", 2);
  }

  @Test
  void listsTheStoredAllocationsInJson(@TempDir Path folder) throws IOException {
    Path model =
        Models.write(folder, Models.PACKING + Models.WASTEFUL_ALLOCATION + Models.LATE_ALLOCATION);
    JsonObject result = Run.allot("check", "--json", model).json().get(0);
    assertEquals(
        List.of("Draft valid 21 3", "Tight broken 14 0"),
        result.getAsJsonArray("allocations").asList().stream()
            .map(element -> element.getAsJsonObject())
            .map(
                stored ->
                    String.join(
                        " ",
                        stored.get("name").getAsString(),
                        stored.get("status").getAsString(),
                        stored.get("cost").getAsString(),
                        "" + stored.getAsJsonArray("ecus").size()))
            .toList());
    JsonObject error = result.getAsJsonArray("errors").get(0).getAsJsonObject();
    assertEquals("rule-broken", error.get("code").getAsString());
  }

  @Test
  void goesOnAfterWhatIsNoFile(@TempDir Path folder) throws IOException {
    Run run = Run.allot("check", folder, "a\0b", Models.write(folder, Models.PACKING));
    assertEquals(
        2, run.err().lines().filter(line -> line.contains(": error: ")).count(), run.err());
    assertTrue(run.out().endsWith("no errors\n"), run.out());
    assertEquals(2, run.status());
  }

  private static void assertVerdict(Path folder, String text, String status, int exit)
      throws IOException {
    Run run = Run.allot("check", "--json", Models.write(folder, text));
    assertEquals(status, run.json().get(0).get("status").getAsString());
    assertEquals(exit, run.status());
  }
}
