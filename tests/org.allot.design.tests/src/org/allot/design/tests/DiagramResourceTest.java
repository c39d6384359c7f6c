package org.allot.design.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.allot.design.services.AllocationServices;
import org.allot.model.dsp.Task;
import org.allot.model.edit.Field;
import org.allot.model.edit.Lookup;
import org.allot.model.edit.Refusal;
import org.allot.model.values.TimeValue;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiagramResourceTest {
  private static final String BROKEN = Sample.TEXT.replace("task Plan  {", "task Plan  {{");

  @Test
  void anUntouchedModelKeepsEveryByte(@TempDir Path folder) throws IOException {
    new Sample(folder, Sample.TEXT).assertSavedWith();
  }

  @Test
  void savesAgainAfterItsOwnSave(@TempDir Path folder) throws IOException {
    Sample sample = new Sample(folder, Sample.TEXT);
    sample.task("Detect").setPeriod(TimeValue.parse("12ms"));
    sample.assertSavedWith("period 10ms", "period 12ms");
    sample.task("Detect").setPeriod(TimeValue.parse("10ms"));
    sample.assertSavedWith();
  }

  @Test
  void keepsEncodingAndLineEnds(@TempDir Path folder) throws IOException {
    String text = "\ufeff" + Sample.TEXT.replace("\n", "\r\n");
    Sample sample = new Sample(folder, text.getBytes(StandardCharsets.UTF_16LE));
    Field.of(sample.task("Plan"), "name").change("\u00dcben").run();
    sample.resource.save(Map.of());
    assertEquals(
        text.replace("Plan", "\u00dcben"),
        Files.readString(sample.file, StandardCharsets.UTF_16LE));
  }

  @Test
  void aBrokenTextKeepsTheLastModelAndIsNeverOverwritten(@TempDir Path folder) throws IOException {
    Sample sample = new Sample(folder, Sample.TEXT);
    sample.type(BROKEN);
    assertEquals(3, Lookup.all(sample.system(), Task.class).size());
    assertThrows(Refusal.class, sample.resource::editable);
    assertEquals(
        "Out of date: the text has an error", new AllocationServices().headline(sample.system()));

    sample.task("Steer").setPeriod(TimeValue.parse("30ms"));
    assertThrows(IOException.class, sample::save);
    assertEquals(BROKEN, Files.readString(sample.file));
    assertTrue(sample.notices.get(0).contains("lane.dsp, line 21"), sample.notices.get(0));

    sample.type(Sample.TEXT);
    sample.assertSavedWith();
  }

  @Test
  void aTextThatIsBrokenWhenFirstOpenedIsNeverOverwritten(@TempDir Path folder) throws IOException {
    for (String text : List.of(BROKEN, "", Sample.TEXT.replace("task Plan", "task Plam"))) {
      Sample sample = new Sample(folder, text);
      assertEquals(1, sample.resource.getContents().size(), "Sirius never saves an empty resource");
      assertNull(sample.resource.getEObject("SystemModel"));
      assertNull(sample.resource.getEObject("Task:Detect"));
      assertThrows(IOException.class, sample::save);
      assertEquals(text, Files.readString(sample.file));

      sample.type(Sample.TEXT);
      assertSame(sample.task("Detect"), sample.resource.getEObject("Task:Detect"));
    }
  }

  @Test
  void aTextThatChangedUnseenIsNotOverwritten(@TempDir Path folder) throws IOException {
    Sample sample = new Sample(folder, Sample.TEXT);
    sample.task("Steer").setPeriod(TimeValue.parse("30ms"));
    Files.writeString(sample.file, Sample.TEXT + "// later\n");
    assertThrows(IOException.class, sample::save);
    assertEquals(Sample.TEXT + "// later\n", Files.readString(sample.file));
  }

  @Test
  void aModelThatCannotBeReadBackIsNotWritten(@TempDir Path folder) throws IOException {
    Sample sample = new Sample(folder, Sample.TEXT);
    EcoreUtil.remove(sample.task("Plan"));
    assertThrows(IOException.class, sample::save);
    assertEquals(Sample.TEXT, Files.readString(sample.file));
    assertEquals(1, sample.notices.size());
  }

  /** Stored .aird files hold these, so they can never change. */
  @Test
  void addressesSurviveEditsOfTheText(@TempDir Path folder) throws IOException {
    String count = Sample.TEXT.replace("maxEcus 2\n", "maxEcus 2 count Large 0..1\n");
    Sample sample = new Sample(folder, count);
    List<String> stored =
        List.of(
            "SystemModel",
            "EcuType:Large",
            "Subsystem:Front/ExistingEcu:Camera",
            "Subsystem:Front/TypeCount:Large",
            "Bus:Backbone",
            "Task:Plan",
            "Message:Angle",
            "Chain:Steering",
            "Apart:Detect,Steer",
            "Allocation:Optimized/AllocatedEcu:Rear1",
            "Allocation:Optimized/Send:Angle");
    sample.type(
        count
            .replace("ecuType Small", "task First {} apart Plan, First ecuType Small")
            .replace("ecu Camera :", "ecu Radar count Small 0..1 ecu Camera :"));
    for (String fragment : stored) {
      assertEquals(fragment, sample.resource.getURIFragment(sample.resource.getEObject(fragment)));
    }
    assertSame(sample.task("Plan"), sample.resource.getEObject("Task:Plan"));
  }
}
