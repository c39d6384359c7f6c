package org.allot.design.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.allot.design.services.AllocationServices;
import org.allot.design.services.ElementServices;
import org.allot.design.sirius.TabNames;
import org.allot.design.text.ModelText;
import org.allot.model.dsp.AllocatedEcu;
import org.allot.model.dsp.Allocation;
import org.allot.model.dsp.Chain;
import org.allot.model.edit.Refusal;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the workbench's commands and views read from a diagram, and what they write to it. */
class UnsavedEditsTest {
  private final ElementServices elements = new ElementServices();

  @Test
  void commandsSeeAnEditBeforeItIsSaved(@TempDir Path folder) throws IOException {
    Sample sample = new Sample(folder, Sample.TEXT);
    sample.resource.setTrackingModification(true);
    assertFalse(sample.resource.hasUnsavedEdits());

    elements.edit(sample.get(Chain.class, "Steering"), "deadline", "30ms");
    assertTrue(sample.resource.hasUnsavedEdits());
    assertEquals(Sample.TEXT.replace("90ms", "30ms"), sample.resource.text());
    assertEquals(Sample.TEXT, Files.readString(sample.file));

    elements.edit(sample.get(Chain.class, "Steering"), "deadline", "90ms");
    assertFalse(sample.resource.hasUnsavedEdits());

    sample.type(Sample.VEHICLE);
    assertEquals(Sample.VEHICLE, sample.resource.text());
  }

  @Test
  void aResultIsOneStepThatUndoTakesBackToTheLetter(@TempDir Path folder) throws IOException {
    String dearer = Sample.TEXT.replace("Rear : Small { Steer }", "Rear : Large { Steer } // mine");
    Sample sample = new Sample(folder, dearer);
    AllocatedEcu rear = sample.get(AllocatedEcu.class, "Rear1");

    Command store = sample.resource.change("Optimize", Sample.TEXT);
    store.execute();
    assertTrue(new AllocationServices().headline(sample.system()).contains("cost 28"));
    assertSame(rear, sample.get(AllocatedEcu.class, "Rear1"), "it keeps its box");
    store.undo();
    sample.assertSavedWith();
  }

  @Test
  void anyModelCanBeTurnedIntoAnyOther(@TempDir Path folder) throws IOException {
    List<String> texts =
        List.of(
            Sample.TEXT,
            Sample.VEHICLE,
            Sample.VEHICLE.replace("{ Torque } { Map }", "{ Map } { } { Torque }"),
            "system Empty\n");
    for (String from : texts) {
      for (String to : texts) {
        Sample sample = new Sample(folder, from);
        Command change = sample.resource.change("Change", to);
        change.execute();
        assertTrue(EcoreUtil.equals(ModelText.read("", to), ModelText.read("", sample.save())), to);
        change.undo();
        sample.assertSavedWith();
      }
    }
  }

  @Test
  void aBrokenTextChangesNothing(@TempDir Path folder) throws IOException {
    Sample sample = new Sample(folder, Sample.TEXT);
    assertThrows(Refusal.class, () -> sample.resource.change("Apply", Sample.TEXT + "task"));
    sample.assertSavedWith();
  }

  @Test
  void tabsDifferWithinTheirFirstLetters(@TempDir Path folder) throws IOException {
    Sample sample = new Sample(folder, Sample.TEXT);
    assertEquals("Network: LaneAssist", TabNames.of("Task network", sample.system()));
    assertEquals("Table: LaneAssist", TabNames.of("Task table", sample.system()));
    assertEquals(
        "Optimized: LaneAssist",
        TabNames.of("Allocation", sample.get(Allocation.class, "Optimized")));
  }
}
