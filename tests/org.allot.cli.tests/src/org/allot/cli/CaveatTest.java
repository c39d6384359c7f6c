package org.allot.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CaveatTest {
  private static final String MODEL =
      Models.PACKING + "caveat \"No watchdog\"\n" + Models.WASTEFUL_ALLOCATION;

  @ParameterizedTest
  @ValueSource(strings = {"optimize", "explain", "check"})
  void itStandsOnceAboveAVerdictThatMentionsIt(String command, @TempDir Path folder)
      throws IOException {
    Run run = Run.allot(command, Models.write(folder, MODEL));
    List<String> lines = run.out().lines().toList();
    assertTrue(lines.get(lines.size() - 2).matches(".*:11:\\d+: caveat: No watchdog"), run.out());
    assertTrue(lines.get(lines.size() - 1).contains("with 1 caveat"), run.out());
    assertFalse(run.out().contains("(proven in"), run.out());
    assertEquals(2, (run.out() + run.err()).split("No watchdog").length);
    assertEquals(0, run.status());
  }

  @ParameterizedTest
  @ValueSource(strings = {"optimize", "explain", "check", "report"})
  void strictFailsOnlyWithOne(String command, @TempDir Path folder) throws IOException {
    assertEquals(2, Run.allot(command, "--strict", Models.write(folder, MODEL)).status());
    assertEquals(0, Run.allot(command, "--strict", Models.write(folder, Models.PACKING)).status());
  }

  @ParameterizedTest
  @ValueSource(strings = {"optimize", "explain", "check"})
  void jsonHasItsLineAndText(String command, @TempDir Path folder) throws IOException {
    assertEquals(
        JsonParser.parseString("[{'line': 11, 'text': 'No watchdog'}]"),
        Run.allot(command, "--json", Models.write(folder, MODEL)).json().get(0).get("caveats"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"optimize", "explain", "check"})
  void aMessageWithoutAFreeIdentifierIsOne(String command, @TempDir Path folder)
      throws IOException {
    String crowded = Models.VEHICLE.replace("0x110", "0x101") + Models.VEHICLE_ALLOCATION;
    Run run = Run.allot(command, "--strict", Models.write(folder, crowded));
    assertTrue(
        run.out().matches("(?s).*:15:\\d+: caveat: Angle belongs between Lock .*no identifier.*"),
        run.out());
    assertEquals(2, run.status());
  }
}
