package org.allot.design.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.allot.design.edits.HardwareEdits;
import org.allot.design.services.ArchitectureServices;
import org.allot.design.services.ElementServices;
import org.allot.model.dsp.Bus;
import org.allot.model.dsp.EcuType;
import org.allot.model.dsp.ExistingEcu;
import org.allot.model.dsp.Subsystem;
import org.allot.model.dsp.TypeCount;
import org.allot.model.edit.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchitectureTest {
  private final ArchitectureServices services = new ArchitectureServices();
  private final ElementServices elements = new ElementServices();

  @Test
  void newElementsAreWholeAndJoinTheirKind(@TempDir Path folder) throws IOException {
    Sample sample = new Sample(folder, Sample.TEXT);
    services.addEcuType(sample.system());
    Subsystem subsystem = (Subsystem) services.addSubsystem(sample.system());
    services.addEcu(subsystem);
    services.addEcu(subsystem);
    services.editCount((TypeCount) services.addCount(subsystem), "Large 1..2");
    sample.assertSavedWith(
        "unlimited memory\n",
        "unlimited memory\necuType EcuType1 { cost 10 }\n",
        "subsystem Rear { maxEcus 2 }\n",
        "subsystem Rear { maxEcus 2 }\nsubsystem Subsystem1 { maxEcus 2 ecu Subsystem1_1 ecu Subsystem1_2 count Large 1..2 }\n");
  }

  @Test
  void aRenamedEcuStaysTheSameEcuInAllocations(@TempDir Path folder) throws IOException {
    Sample sample = new Sample(folder, Sample.TEXT);
    services.editEcu(sample.get(ExistingEcu.class, "Camera"), "\"Eye: left\" : Small");
    sample.assertSavedWith("Camera : Small, Large", "Camera : Small", "Camera", "\"Eye: left\"");
  }

  @Test
  void anEditThatIsHalfWrongChangesNothing(@TempDir Path folder) throws IOException {
    Sample sample = new Sample(folder, Sample.TEXT);
    ExistingEcu camera = sample.get(ExistingEcu.class, "Camera");
    for (String text : List.of("Eye : Huge", "Rear1 : Small", "Rear", "", "Eye : Small, Small")) {
      assertThrows(Refusal.class, () -> HardwareEdits.editEcu(camera, "types", text), text);
    }
    sample.assertSavedWith();
  }

  @Test
  void aMovedEcuTakesItsTasksAlong(@TempDir Path folder) throws IOException {
    Sample sample = new Sample(folder, Sample.TEXT);
    services.moveEcu(sample.get(ExistingEcu.class, "Camera"), sample.get(Subsystem.class, "Rear"));
    String text = sample.save();
    assertTrue(text.contains("ecu Camera in Rear : Small { Detect, Plan }"), text);
    assertFalse(text.contains("send "), text);
  }

  @Test
  void aDeletedTypeLeavesNoTrace(@TempDir Path folder) throws IOException {
    Sample sample = new Sample(folder, Sample.TEXT);
    elements.delete(sample.get(EcuType.class, "Small"));
    String text = sample.save();
    assertFalse(text.contains("Small"), text);
    assertTrue(text.contains("wcet Large: 900   // measured"), text);
  }

  @Test
  void theBusCanBeReplaced(@TempDir Path folder) throws IOException {
    Sample sample = new Sample(folder, Sample.TEXT);
    elements.delete(sample.get(Bus.class, "Backbone"));
    assertFalse(sample.save().contains("slots"));
    services.addBus(sample.system(), "tdma");
    assertTrue(sample.save().contains("bus tdma Bus1 { slots 10 slotLength 200 }"));
  }
}
