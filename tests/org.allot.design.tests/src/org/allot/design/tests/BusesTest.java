package org.allot.design.tests;

import static org.allot.design.tests.Sample.plain;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.allot.design.edits.BusEdits;
import org.allot.design.services.AllocationServices;
import org.allot.design.services.ArchitectureServices;
import org.allot.design.services.ElementServices;
import org.allot.design.services.PlacementServices;
import org.allot.design.services.TrafficServices;
import org.allot.dsl.DspDocument;
import org.allot.model.dsp.AllocatedEcu;
import org.allot.model.dsp.Bus;
import org.allot.model.dsp.Frame;
import org.allot.model.dsp.Send;
import org.allot.model.dsp.Subsystem;
import org.allot.model.edit.Lookup;
import org.allot.model.edit.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BusesTest {
  private final ArchitectureServices architecture = new ArchitectureServices();
  private final ElementServices elements = new ElementServices();
  private final PlacementServices tools = new PlacementServices();
  private final TrafficServices traffic = new TrafficServices();

  private List<String> rows(Sample sample, String bus) {
    return traffic.traffic(sample.system(), sample.get(Bus.class, bus)).stream()
        .map(
            item ->
                plain(traffic.trafficLabel(sample.system(), item)).replaceAll("\\|.* of [^|]*", ""))
        .toList();
  }

  @Test
  void aSecondBusLeavesTheFirstWhatItHad(@TempDir Path folder) throws IOException {
    Sample sample = new Sample(folder, Sample.TEXT);
    Bus bus = (Bus) architecture.addBus(sample.system(), "can");
    architecture.connect(bus, sample.get(Subsystem.class, "Rear"));
    assertTrue(new AllocationServices().complaints(sample.system(), bus).contains("Bus1"));
    architecture.connect(bus, (Subsystem) architecture.addSubsystem(sample.system()));

    String text = sample.save();
    assertTrue(text.contains("Backbone { connects Front, Rear slots 10"), text);
    assertTrue(text.contains("bus can Bus1 { connects Rear, Subsystem1 bitRate 500k }"), text);
    assertTrue(DspDocument.parse(text).allocations().get(0).isValid(), text);
    assertThrows(Refusal.class, () -> BusEdits.connect(bus, sample.get(Subsystem.class, "Rear")));
  }

  @Test
  void aCycleIsShownUntilItIsCut(@TempDir Path folder) throws IOException {
    Sample sample = new Sample(folder, Sample.VEHICLE);
    Bus comfort = sample.get(Bus.class, "Comfort");
    architecture.connect(comfort, sample.get(Subsystem.class, "Nose"));
    assertTrue(elements.hasErrors(comfort));
    architecture.disconnect(comfort, sample.get(Subsystem.class, "Nose"));
    sample.assertSavedWith();
  }

  @Test
  void sendsFollowTheRoute(@TempDir Path folder) throws IOException {
    Sample sample = new Sample(folder, Sample.VEHICLE);
    tools.place(sample.task("Lamp"), sample.get(AllocatedEcu.class, "Nose1"));
    assertEquals(List.of(), rows(sample, "Comfort"));
    tools.place(sample.task("Torque"), sample.get(AllocatedEcu.class, "Nose1"));
    assertFalse(sample.save().contains("send"));

    tools.place(sample.task("Lamp"), sample.get(AllocatedEcu.class, "Tail1"));
    assertTrue(
        sample.save().contains("send Press on Drive after Wheels\n    send Press on Comfort\n"));
  }

  @Test
  void aSendMovesAmongTheFrames(@TempDir Path folder) throws IOException {
    Sample sample = new Sample(folder, Sample.VEHICLE);
    Send send = Lookup.all(sample.system(), Send.class).get(0);
    Bus drive = sample.get(Bus.class, "Drive");
    assertEquals(
        List.of("Wheels|frame 0x100", "Press|id 0x101 to 0x1FF", "Gear|frame 0x200"),
        rows(sample, "Drive"));
    tools.shift(send, drive, -1);
    sample.assertSavedWith(" after Wheels", "");
    tools.shift(send, drive, 2);
    sample.assertSavedWith("after Wheels", "after Gear");
    elements.delete(sample.get(Frame.class, "Gear"));
    assertTrue(sample.save().contains("after Wheels"));
  }

  @Test
  void aNewFrameTakesAFreeIdentifier(@TempDir Path folder) throws IOException {
    Sample sample = new Sample(folder, Sample.VEHICLE);
    Frame frame = (Frame) architecture.addFrame(sample.get(Bus.class, "Drive"));
    assertEquals("Frame1|0x110|8 B|100 ms", plain(architecture.frameLabel(frame)));
    sample.assertSavedWith(
        "size 2 }\n", "size 2 }\nframe Frame1 on Drive { id 0x110 period 100ms size 8 }\n");

    Bus tdma = new Sample(folder, Sample.TEXT).get(Bus.class, "Backbone");
    assertThrows(Refusal.class, () -> BusEdits.addFrame(tdma));
  }

  @Test
  void ofManyFramesTheLateOneIsListed(@TempDir Path folder) throws IOException {
    StringBuilder text = new StringBuilder("system Log\nbus can Body { bitRate 500k }\n");
    for (int i = 0; i < 40; i++) {
      text.append(
          "frame F%d on Body { id %d period %s size 8 }\n"
              .formatted(i, i, i == 20 ? "1s deadline 1ms" : "1s"));
    }
    Sample sample = new Sample(folder, text.toString());
    Bus body = sample.get(Bus.class, "Body");
    AllocationServices shown = new AllocationServices();

    assertEquals("Frames alone|breaks a rule", plain(shown.headline(sample.system())));
    assertEquals("broken", shown.verdict(sample.system(), sample.get(Frame.class, "F20")));
    assertEquals("F20|frame 0x14", rows(sample, "Body").get(0));
    assertEquals(
        "and 28 more frames, none closer to its deadline",
        traffic.unlistedLabel(sample.system(), body));
    assertEquals("and 35 more frames", architecture.moreFrames(body));
  }
}
