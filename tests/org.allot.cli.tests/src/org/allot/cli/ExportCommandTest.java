package org.allot.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportCommandTest {
  private static final String AMALTHEA =
      """
      <am:Amalthea xmlns:am="http://app4mc.eclipse.org/amalthea/1.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
        <swModel>
          <tasks name="Fan" stimuli="Tick?type=PeriodicStimulus"><activityGraph>
            <items xsi:type="am:Ticks"><default xsi:type="am:DiscreteValueConstant" value="300"/></items>
          </activityGraph></tasks>
        </swModel>
        <hwModel>
          <structures name="Board"><modules xsi:type="am:ProcessingUnit" name="Cpu0"/></structures>
        </hwModel>
        <stimuliModel>
          <stimuli xsi:type="am:PeriodicStimulus" name="Tick"><recurrence value="1" unit="ms"/></stimuli>
        </stimuliModel>
      </am:Amalthea>
      """;

  private final Path model;

  ExportCommandTest(@TempDir Path folder) throws IOException {
    model =
        Files.writeString(
            folder.resolve("m.dsp"),
            """
            system S timeUnit ms caveat "No watchdog"
            ecuType T { cost 1 } subsystem Main { maxEcus 1 }
            task A { period 4 wcet 1 } task B { period 20 wcet 5 }
            allocation Source { ecu E in Main : T { B, A } }
            allocation Optimized { ecu E in Main : T { A, B } }
            """);
  }

  @Test
  void printsTheTableAloneAndItsVerdictBesideIt() {
    Run run = Run.allot("export", model, "--to", "csv");
    assertEquals(0, run.status(), run.err());
    assertTrue(run.out().endsWith("B,Main,E,T,1,2,5,20,20,7,13,\r\n"), run.out());
    assertTrue(run.err().contains("caveat: No watchdog"), run.err());
    assertEquals(1, Run.allot("export", model, "--to", "csv", "--allocation", "Source").status());
  }

  @Test
  void refusesWhatItCannotDo() throws IOException {
    assertEquals(2, Run.allot("export", model, "--to", "csv", "-o", model, "--force").status());
    assertTrue(Files.readString(model).startsWith("system S"));
    assertTrue(Run.allot("export", model, "--to", "amalthea").err().contains("--source"));
    assertTrue(Run.allot("export", model, "--to", "pdf").err().contains("csv or amalthea"));
  }

  @Test
  void anOptimizedMappingGoesBackIntoItsSource() throws IOException {
    Path source = Files.writeString(model.resolveSibling("fan.amxmi"), AMALTHEA);
    Path copy = model.resolveSibling("copy.amxmi");
    assertEquals(
        0, Run.allot("import", source, "--clock", "1MHz", "-o", model, "--force").status());
    assertTrue(Run.allot("export", model, "--to", "csv").err().contains("has no allocation"));
    assertEquals(0, Run.allot("optimize", model, "--write").status());
    Run run =
        Run.allot(
            "export", model, "--to", "amalthea", "--source", source, "--clock", "1MHz", "-o", copy);
    assertEquals(0, run.status(), run.err());
    Run again = Run.allot("import", copy, "--clock", "1MHz");
    assertTrue(again.out().contains("ecu Cpu0 in Main : Ecu { Fan }"), again.out());
    assertTrue(again.err().strip().endsWith("The allocation Source holds."), again.err());
  }
}
