package org.allot.exchange;

import static org.allot.exchange.Imported.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.allot.dsl.DspDocument;
import org.allot.exchange.draft.DraftNote;
import org.allot.exchange.options.ImportOption;
import org.allot.exchange.options.ImportOptions;
import org.allot.exchange.options.InvalidOption;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Resolution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HardwareTest {
  private static final String HARDWARE =
      """
      system Board
      timeUnit ms
      ecuType small { cost 14 memory 1MiB }
      ecuType Large { cost 38 }
      ecuType "Big Iron" { cost 99 }
      subsystem Front { maxEcus 3 ecu Camera : small, Large count Large 0..1 }
      subsystem Rear { maxEcus 2 }
      bus tdma Backbone { slots 10 slotLength 2 }
      task Old { period 10 wcet 1 }
      """;

  private final Path folder;

  HardwareTest(@TempDir Path folder) {
    this.folder = folder;
  }

  private Imported read(Path source, String hardware) {
    return Imported.of(
        List.of(source),
        ImportOptions.NONE,
        Optional.of(Imported.write(folder.resolve("board.dsp"), hardware)));
  }

  private Path table(String text) {
    return Imported.write(folder.resolve("tasks.csv"), text);
  }

  @Test
  void takesTheHardwareAndNothingElse() {
    Imported imported = read(Imported.FIXTURES.resolve("wiper"), HARDWARE);
    Problem given = DspDocument.parse(HARDWARE).problem().orElseThrow();
    Problem problem = imported.problem();
    assertEquals(given.ecuTypes(), problem.ecuTypes());
    assertEquals(given.subsystems(), problem.subsystems());
    assertEquals(Resolution.NANOSECONDS, problem.resolution());
    assertEquals(List.of(new Bus.Tdma("Backbone", List.of(0, 1), 10, 2_000_000)), problem.buses());
    assertEquals(
        List.of("Sense 10000 8000 625 133.334 0", "Wipe 20000 20000 1125 300 0"), imported.tasks());
    imported.assertWarns("no WCETs for the ECU type 'Big Iron'");
    imported.assertWarns("no task's memory is imported");
  }

  @Test
  void aTypesNameIsAHeaderAndOneWcetHoldsForAll() {
    assertEquals(
        List.of("A 10000 10000 2000 1000 0"),
        read(table("Task,Period [ms],Small [ms],Large [ms]\nA,10,2,1"), HARDWARE).tasks());
    Imported common = read(table("Task,Period [ms],WCET [ms]\nA,10,2"), HARDWARE);
    assertEquals(List.of("A 10000 10000 2000 2000 2000"), common.tasks());
    assertEquals(List.of(), common.result().notes(DraftNote.Kind.DEFAULT));
  }

  @Test
  void whatTheHardwareLacksGetsADefault() {
    Imported imported =
        read(Imported.FIXTURES.resolve("wiper"), "system Board ecuType Large { cost 38 }");
    assertEquals(List.of("Large"), imported.types());
    imported.assertWarns("no ECU type 'Small'");
    imported.assertNote(DraftNote.Kind.REMARK, "Each ECU of the source is a subsystem");
    imported.assertNote(DraftNote.Kind.DEFAULT, "The bus is CAN");
  }

  @Test
  void refusesHardwareThatDoesNotFit() {
    Path tasks = Imported.FIXTURES.resolve("tasks.csv");
    assertRefused(
        "'Small', 'Large', but this file's ECU types are 'M4'",
        0,
        () -> read(tasks, "system Board ecuType M4 { cost 1 }"));
    assertRefused(
        "Ghost",
        2,
        () -> read(tasks, "system Board ecuType Small { cost 1 }\nsubsystem S { ecu E : Ghost }"));
  }

  @Test
  void theBitRateScalesTransmissionTimes() {
    ImportRequest request =
        new ImportRequest(
            List.of(Imported.FIXTURES.resolve("wiper")),
            "Test",
            Optional.empty(),
            ImportOptions.NONE.with(ImportOption.BIT_RATE, "125k"));
    new Imported(Importer.run(request)).assertHas("Rain from Sense to Wipe { size 2 } // 600 us");
    for (String rate : List.of("500", "fast", "2M", "1000.5")) {
      assertThrows(InvalidOption.class, () -> ImportOptions.NONE.with(ImportOption.BIT_RATE, rate));
    }
  }
}
