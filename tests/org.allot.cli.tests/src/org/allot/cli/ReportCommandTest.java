package org.allot.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportCommandTest {
  @Test
  void reportsTheStoredAllocationBesideTheModel(@TempDir Path folder) throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("rack.dsp"),
            Models.PACKING + Models.WASTEFUL_ALLOCATION + Models.LATE_ALLOCATION);
    Path page = folder.resolve("rack.html");
    assertEquals(0, Run.allot("report", model).status());
    assertTrue(Files.readString(page).contains("Schedulable, but not the cheapest"));
    assertEquals(1, Run.allot("report", model, "--allocation", "Tight").status());
    assertTrue(Files.readString(page).contains("This allocation does not hold"));
  }

  @Test
  void replacesNothingButAReport(@TempDir Path folder) throws IOException {
    Path model = Models.write(folder, Models.PACKING);
    for (Run run :
        new Run[] {
          Run.allot("report", model, "-o", model), Run.allot("optimize", model, "--report", model)
        }) {
      assertEquals(2, run.status());
      assertTrue(run.err().contains("is no report of Allot"), run.err());
    }
    assertEquals(Models.PACKING, Files.readString(model));
  }

  @Test
  void refusesWhatCannotBecomeOnePage(@TempDir Path folder) throws IOException {
    Path model = Models.write(folder, Models.PACKING);
    Path page = folder.resolve("page.html");
    assertEquals(2, Run.allot("report", model, model, "-o", page).status());
    assertEquals(2, Run.allot("optimize", model, model, "--report", page).status());
    assertEquals(2, Run.allot("report", Models.write(folder, "system"), "-o", page).status());
    assertEquals(2, Run.allot("report", model, "-o", folder).status());
    assertEquals(2, Run.allot("report", model, "-o", page.resolve("page.html")).status());
    assertFalse(Files.exists(page));
  }

  @Test
  void optimizeAddsTheChartsAndKeepsItsJsonClean(@TempDir Path folder) throws IOException {
    Path page = folder.resolve("page.html");
    Run run =
        Run.allot(
            "optimize",
            Models.write(folder, Models.BRAKE),
            "--json",
            "--report",
            page,
            "--method",
            "auto",
            "--method",
            "two-tier");
    assertEquals(0, run.status());
    assertEquals(1, run.json().size());
    String html = Files.readString(page);
    assertTrue(html.contains("Progress of two-tier") && html.contains("Comparison"));
  }

  @Test
  void aContradictionGivesAPageThatSaysSo(@TempDir Path folder) throws IOException {
    Path page = folder.resolve("page.html");
    assertEquals(
        1,
        Run.allot("optimize", Models.write(folder, Models.CONTRADICTORY), "--report", page)
            .status());
    assertTrue(Files.readString(page).contains("<strong>Infeasible"));
  }
}
