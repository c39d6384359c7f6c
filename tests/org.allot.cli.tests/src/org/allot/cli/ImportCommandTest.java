package org.allot.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.allot.dsl.DspDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportCommandTest {
  private final Path table;
  private final Path model;

  ImportCommandTest(@TempDir Path folder) throws IOException {
    table =
        Files.writeString(
            folder.resolve("tasks.csv"), "Task;Period;WCET;Jitter\nA;10;6,5;0\nB;10;6;1\n");
    model = folder.resolve("brake model.dsp");
  }

  @Test
  void writesAModelThatIsFormattedAndCanBeOptimized() throws IOException {
    Path hardware =
        Files.writeString(model.resolveSibling("board.dsp"), "system Board ecuType M4 { cost 7 }");
    Run run = Run.allot("import", table, "--time-unit", "ms", "--hardware", hardware, "-o", model);
    assertEquals(0, run.status(), run.err());
    assertEquals("", run.err());
    assertTrue(Files.readString(model).contains(" jitter "));
    assertTrue(run.out().startsWith("Wrote " + model + ": 2 tasks"), run.out());
    assertTrue(Files.readString(model).contains("system \"brake model\""));
    assertEquals(0, Run.allot("format", "--check", model).status());
    assertEquals(0, Run.allot("check", model).status());
    assertEquals(14, Run.allot("optimize", "--json", model).json().get(0).get("cost").getAsInt());
  }

  @Test
  void printsTheModelAloneWithoutAnOutputFile() {
    Run run = Run.allot("import", table, "--time-unit", "us", "--column", "Jitter=ignore");
    assertEquals("", run.err());
    assertEquals(
        6_500, DspDocument.parse(run.out()).problem().orElseThrow().tasks().get(0).wcet(0));
  }

  @Test
  void overwritesOnlyWhenAskedAndNeverASource() throws IOException {
    Files.writeString(model, "precious");
    Run unasked = Run.allot("import", table, "--time-unit", "ms", "-o", model);
    assertEquals(2, unasked.status());
    assertTrue(unasked.err().contains("--force"), unasked.err());
    assertEquals(2, Run.allot("import", table, "-o", model, "--force").status());
    assertEquals("precious", Files.readString(model));
    assertEquals(
        0, Run.allot("import", table, "--time-unit", "ms", "-o", model, "--force").status());
    assertTrue(Files.readString(model).contains("task A"));
    assertEquals(
        2, Run.allot("import", table, "--time-unit", "ms", "-o", table, "--force").status());
    assertTrue(Files.readString(table).startsWith("Task;"));
  }

  @Test
  void namesTheOptionThatSettlesARefusal() {
    Run run = Run.allot("import", table, "-o", model);
    assertEquals(2, run.status());
    assertTrue(
        run.err().startsWith(table + ":1: error: ") && run.err().contains("--time-unit"),
        run.err());
    assertTrue(Run.allot("import", table, "--time-unit", "min").err().contains("not 'min'"));
    assertFalse(Files.exists(model));
  }

  @Test
  void saysWhatIsLeftToFillIn() throws IOException {
    Files.writeString(table, "Task;Period;WCET\nA;n/a;1\n");
    Run run = Run.allot("import", table, "--time-unit", "ms", "-o", model);
    assertEquals(0, run.status());
    assertTrue(run.out().contains("1 place marked FILL IN"), run.out());
    assertTrue(run.err().contains(model + ":"), run.err());
    assertEquals(2, Run.allot("check", model).status());
  }
}
