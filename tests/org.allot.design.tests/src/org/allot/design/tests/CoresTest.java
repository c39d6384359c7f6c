package org.allot.design.tests;

import static org.allot.design.tests.Sample.plain;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.allot.design.edits.AllocationEdits;
import org.allot.design.services.AllocationServices;
import org.allot.design.services.EcuServices;
import org.allot.design.services.ElementServices;
import org.allot.design.services.NetworkServices;
import org.allot.design.services.PlacementServices;
import org.allot.design.services.TableServices;
import org.allot.model.dsp.AllocatedEcu;
import org.allot.model.edit.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CoresTest {
  private final AllocationServices shown = new AllocationServices();
  private final EcuServices ecus = new EcuServices();
  private final PlacementServices tools = new PlacementServices();
  private final TableServices table = new TableServices();

  @Test
  void eachCoreHasItsOwnLoad(@TempDir Path folder) throws IOException {
    Sample sample = new Sample(folder, Sample.VEHICLE.replace("wcet 8ms", "wcet 16ms"));
    AllocatedEcu brain = sample.get(AllocatedEcu.class, "Brain");
    assertEquals("Brain : Quad|cost 40.00", plain(ecus.installedLabel(brain)));
    assertEquals(
        List.of("core 1|load 10.0 %", "core 2|load 20.0 %"),
        ecus.blocks(brain).stream().map(block -> plain(ecus.coreLabel(block))).toList());
    assertEquals("cores 3 to 4|idle", plain(ecus.idleLabel(brain)));
  }

  @Test
  void aTaskIsDroppedOnACore(@TempDir Path folder) throws IOException {
    Sample sample = new Sample(folder, Sample.VEHICLE);
    AllocatedEcu brain = sample.get(AllocatedEcu.class, "Brain");
    tools.placeOnIdleCore(sample.task("Torque"), brain);
    sample.assertSavedWith("{ Torque } { Map }", "{ } { Map } { Torque }");
    assertEquals("3", table.coreNumber(sample.task("Torque")));

    tools.place(sample.task("Torque"), ecus.blocks(brain).get(1));
    sample.assertSavedWith("{ Torque } { Map }", "{ } { Torque, Map }");
    assertTrue(shown.headline(sample.system()).endsWith("breaks a rule"));

    table.editCoreNumber(sample.task("Torque"), "1");
    sample.assertSavedWith();
    assertThrows(Refusal.class, () -> AllocationEdits.place(sample.task("Map"), brain, 4));
  }

  @Test
  void edfHasNoPrioritiesToRaise(@TempDir Path folder) throws IOException {
    Sample sample = new Sample(folder, Sample.VEHICLE);
    AllocatedEcu nose = sample.get(AllocatedEcu.class, "Nose1");
    assertTrue(tools.hasPriority(sample.task("Pedal"), nose));
    new ElementServices().edit(nose.getType(), "scheduler", "edf");
    assertFalse(tools.hasPriority(sample.task("Pedal"), nose));
  }

  @Test
  void everyKindOfGroupCanBeAdded(@TempDir Path folder) throws IOException {
    Sample sample = new Sample(folder, Sample.VEHICLE);
    for (String kind : List.of("SameCore", "DifferentEcus", "SameEcu", "DifferentCores")) {
      new NetworkServices().addGroup(sample.task("Pedal"), sample.task("Lamp"), kind);
    }
    assertEquals(
        List.of("sameEcu", "differentEcus", "sameCore", "differentCores"),
        sample
            .save()
            .lines()
            .filter(line -> line.endsWith(" Pedal, Lamp"))
            .map(line -> line.split(" ")[0])
            .toList());
  }
}
